import { Failure } from "../../failure.ts";
import { lockFile } from "../../storage/lock.ts";
import type { Settings } from "../config.ts";
import { readConfigText } from "../document.ts";
import { saveForeignOption } from "../importers/table.ts";
import { settingAt, sourceOf } from "../merge.ts";

/** Adds an option to a modifiable list, in the file that has the list, or else the one that made it modifiable. */
export async function saveOption({ config, layers, root }: Settings, fieldName: string, value: string): Promise<void> {
  // A package's file would be lost at the next install.
  const own = layers.filter(({ files: [path] }) => path !== undefined && !/[\\/]node_modules[\\/]/.test(path));
  const layer = sourceOf(own, ["fields", fieldName, "options"]) ?? sourceOf(own, ["fields", fieldName]) ?? own[0];
  const path = layer?.files[0];
  if (!layer || !path) throw new Failure("refused", `No config file can take a new option for ${fieldName}.`);
  const { checkWritable, writeConfigText } = await import("./write.ts");
  checkWritable(path, root);
  using _lock = lockFile(path);
  if (layer.tool !== "gitmit") return await saveForeignOption(layer, fieldName, value);
  const { withOption } = await import("./setting.ts");
  const options = (settingAt(config, ["fields", fieldName, "options"]) ?? []) as unknown[];
  writeConfigText(path, await withOption(path, readConfigText(path) ?? "", fieldName, value, options), root);
}
