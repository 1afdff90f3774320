import { expose } from "comlink";
import { keepErrorPaths } from "./errors.ts";
import { readWorkbook } from "./workbook-reader.ts";

keepErrorPaths();
expose(readWorkbook);
