import type { VNode } from "preact";
import type { ImportedFile } from "../../api/index.ts";
import { TextField } from "../controls/TextField.tsx";
import { query } from "../engine/client.ts";
import { toJSONText } from "../export/sheet.ts";
import { replaceScenario } from "../state/draft.ts";
import { replacePart } from "../state/parts.ts";
import { playing } from "../state/transport.ts";
import { prefersStillness } from "../ui/scroll.ts";
import { CournotEditor } from "./CournotEditor.tsx";
import { Editor, type EditorProps, useKeptTexts } from "./Editor.tsx";
import { FormulaEditor } from "./FormulaEditor.tsx";
import { Gallery } from "./GalleryTab.tsx";
import { gameTab } from "./GameFrame.tsx";
import { MatrixEditor } from "./MatrixEditor.tsx";

function ScenarioEditor({ description: { scenario } }: EditorProps): VNode {
  const [text, setText] = useKeptTexts("json", scenario, () => toJSONText(scenario));
  async function read(): Promise<ImportedFile> {
    const file = await query("importFile", text);
    // A saved file's formulas keep the reading that they had. One that is typed here must have only one.
    if (file.scenario) await query("validate", JSON.parse(text.trim()));
    return file;
  }
  async function apply({ scenario: whole, game, network }: ImportedFile): Promise<void> {
    if (!whole && game) return replacePart({ game });
    await replaceScenario(whole ?? { ...scenario, network }, () => 0);
    playing.value = !prefersStillness();
  }
  return (
    <Editor texts={text} read={read} apply={apply} json>
      {() => <TextField label="The whole scenario" rows={18} text={text} onInput={setText} />}
    </Editor>
  );
}

const editors = {
  gallery: Gallery,
  formula: FormulaEditor,
  cournot: CournotEditor,
  quadratic: MatrixEditor,
  json: ScenarioEditor,
};

export function GameDialog({ description }: EditorProps): VNode {
  const Shown = editors[gameTab.value];
  return <Shown description={description} />;
}
