import { type Command, Option } from "commander";
import { addVar, notEmpty, wholeNumber } from "./values.ts";

/** What every command that loads a site takes. It is plain data, since a server sends it to its workers. */
export interface SiteFlags {
  readonly srcDir?: string;
  readonly outDir?: string;
  readonly ksFile?: string;
  readonly config?: string;
  readonly typecheck?: boolean;
  readonly printConfigType?: boolean;
  readonly publishURL?: string;
  readonly var?: Readonly<Record<string, string>>;
  readonly drafts?: boolean;
  readonly exec?: boolean;
  readonly untrusted?: boolean;
  readonly cacheDir?: string;
  readonly cache?: boolean;
  readonly jobs?: number;
  /** Set by `check`, which opens no connection. */
  readonly offline?: boolean;
}

export interface ListenFlags {
  readonly host?: string;
  readonly httpPort?: number;
  readonly port?: number;
  readonly httpsPort?: number;
  readonly tlsKeyFile?: string;
  readonly tlsCertFile?: string;
}

export function withSiteLocation(command: Command): Command {
  return command
    .option("--srcDir <folder>", "its sources (default: this folder, or src where that holds the site)", notEmpty)
    .option("--ksFile <file>", "its configuration (default: kitchen-sink.json, .dhall or .config.ts)", notEmpty);
}

export function withConfigFlags(command: Command): Command {
  return withSiteLocation(command.optionsGroup("The site:"))
    .addOption(
      new Option("--config <expression>", "its configuration, in Dhall").argParser(notEmpty).conflicts("ksFile"),
    )
    .option("--untrusted", "run none of its commands or code, and read nothing outside its folder");
}

export function withLoadFlags(command: Command): Command {
  return command
    .option("--var <key=value>", "a value for Dhall and Mustache sections; may be repeated", addVar)
    .option("--no-exec", "skip generators, each with a warning")
    .option("--cacheDir <folder>", "where the cache is kept (default: .kitchen-sink)", notEmpty)
    .option("--no-cache", "neither read nor write the cache")
    .option("--jobs <count>", "threads to use (default: one for each processor)", wholeNumber(1));
}

export function withSiteFlags(command: Command): Command {
  withConfigFlags(command)
    .option("--outDir <folder>", "where it is written (default: www)", notEmpty)
    .option("--publishURL <url>", "where it is published, in place of the configuration's", notEmpty)
    .option("--drafts", "include drafts")
    .option("--typecheck", "check the configuration, and stop")
    .option("--print-config-type", "print the Dhall type of the configuration, and stop");
  return withLoadFlags(command).optionsGroup("Options:");
}

export function withListenFlags(command: Command): Command {
  const port = wholeNumber(0, 65535);
  return command
    .optionsGroup("Listening:")
    .option("--host <address>", "the address to listen on (default: 127.0.0.1)", notEmpty)
    .option("--httpPort <port>", "the HTTP port; 0 takes any free one (default: 7655)", port)
    .addOption(new Option("--port <port>", "the same as --httpPort").argParser(port).conflicts("httpPort"))
    .option("--httpsPort <port>", "the HTTPS port", port)
    .option("--tlsKeyFile <file>", "the private key for HTTPS", notEmpty)
    .option("--tlsCertFile <file>", "the certificate for HTTPS", notEmpty)
    .optionsGroup("Options:");
}
