import { expect, test } from "bun:test";
import { decodeText } from "../../src/text/decode.ts";

test.each([
  ["UTF-8 with a mark and CRLF", Buffer.from("\ufeffé\r\nb\rc\r\n"), "é\nb\rc\n"],
  ["a real replacement character", Buffer.from("é\ufffd"), "é\ufffd"],
  ["one Latin-1 line among UTF-8", Buffer.concat([Buffer.from("é\n"), Buffer.from("ü", "latin1")]), "é\nü"],
  ["UTF-16", Buffer.from("\ufeff🙂\r\n", "utf16le"), "🙂\n"],
  ["nothing", Buffer.alloc(0), ""],
  ["binary content", Buffer.from([1, 0, 2]), undefined],
  ["binary content that starts like UTF-16", Buffer.from([0xff, 0xfe, 0, 0]), undefined],
])("decodeText reads %s", (_, bytes, expected) => {
  expect(decodeText(bytes)).toBe(expected);
});
