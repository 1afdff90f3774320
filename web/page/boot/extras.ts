/** What few visitors need, and where it comes from. A .ts file is bundled, and any other, such as a font, is taken as it is. */
export const extras = {
  workbook: "web/page/engine/workbook-worker.ts",
};

export type Extra = keyof typeof extras;
