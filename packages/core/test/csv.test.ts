import { expect, test } from "vitest";
import { readCsv } from "../src/input/csv.ts";
import { faultOf } from "./site-errors.ts";

test.each([
  ["commas", 'name,note\nJosé,"1,5\nkg"\nBo,\n'],
  ["semicolons", 'name;note\nJosé;"1,5\nkg"\nBo;\n'],
  ["tabs", 'name\tnote\nJosé\t"1,5\nkg"\nBo\t'],
  ["a sep= line", 'sep=^\nname^note\nJosé^"1,5\nkg"\nBo^\n'],
  ["a byte-order mark and CRLF", '\ufeff"name",note\r\nJosé,"1,5\nkg"\r\nBo,\r\n'],
  ["blank rows", '\nname,note\n\nJosé,"1,5\nkg"\n,\n  \nBo,\n\n'],
  ["a space after each comma", 'name, note\nJosé, "1,5\nkg"\nBo, \n'],
  ["short rows and empty columns", 'name,note,,\nJosé,"1,5\nkg",,,\nBo\n'],
])("a file with %s gives the same table", async (_, text) => {
  expect(await readCsv(text)).toEqual({
    columns: ["name", "note"],
    rows: [
      ["José", "1,5\nkg"],
      ["Bo", ""],
    ],
  });
});

test("a comma in a heading does not hide that semicolons divide the cells", async () => {
  expect((await readCsv("weight, kg;n\n1;2\n1,5;3")).rows).toEqual([
    ["1", "2"],
    ["1,5", "3"],
  ]);
});

test("cells stay as written", async () => {
  expect((await readCsv('a,b,c\n1.10,007,5" disk')).rows).toEqual([["1.10", "007", '5" disk']]);
});

test("a first column, or one of remarks, needs no name", async () => {
  expect((await readCsv(",a,b,\n0,1,2,note")).rows).toEqual([["0", "1", "2", "note"]]);
});

test("an empty file is an empty table", async () => {
  expect(await readCsv("\n")).toEqual({ columns: [], rows: [] });
});

test.each([
  ['é,b\n"x\ny",2\n\n1,2,3\n', "3 cells", 5],
  ['a,b\n1,2\n"open,2\n3,4\n', "does not end", 3],
  ["\nSales report,,\nmonth,units,price\njan,4,1", "looks like a title", 2],
  ["Who,,What,\nname,age,item,price\nBo,4,tea,1", "looks like a title", 1],
])("%j is an error at its row", async (text, cause, line) => {
  expect(await faultOf(readCsv, text)).toMatchObject({ message: expect.stringContaining(cause), line });
});
