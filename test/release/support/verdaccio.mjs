// Runs in a process of its own, on a free port of loopback, for as long as the test that started it.
import { runServer } from "verdaccio";

const [configFile] = process.argv.slice(2);
const server = await runServer(configFile);
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
