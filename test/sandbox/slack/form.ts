import {
  type Block,
  controlsOf,
  type InputElement,
  initialOptionsOf,
  isTyped,
  optionsOf,
  takesMany,
} from "./block-kit.js";

/** One input of an open modal, as the person's Slack client holds it. */
export interface Field {
  label: string;
  hint?: string;
  blockId: string;
  element: InputElement;
  required: boolean;
  dispatches: boolean;
  /** The typed text, or the chosen options' values. */
  values: string[];
  /** False while the value is only on screen: Slack leaves initial values set by an update out of the state. */
  inState: boolean;
  error?: string;
}

export type Entry = string | number | string[] | null;

function newField(block: Block, element: InputElement, inState: boolean): Field {
  const values = isTyped(element) ? [element.initial_value ?? ""] : initialOptionsOf(element).map(({ value }) => value);
  const field = { blockId: block.block_id ?? "", element, values: values.filter(Boolean), inState };
  if (block.type !== "input") {
    const label = block.type === "section" ? block.text?.text : undefined;
    return { ...field, label: label ?? field.blockId, required: false, dispatches: true };
  }
  const { label, hint, optional, dispatch_action = false } = block;
  return { ...field, label: label.text, hint: hint?.text, required: !optional, dispatches: dispatch_action };
}

/** With `before`, this is an update: an input whose ids are unchanged keeps its value, whatever its new initial one. */
export function fieldsOf(blocks: Block[], before?: Field[]): Field[] {
  return blocks.flatMap((block) =>
    controlsOf(block).flatMap((element) => {
      if (element.type === "button") return [];
      const field = newField(block, element, !before);
      const old = before?.find((one) => one.blockId === block.block_id && one.element.action_id === element.action_id);
      return old ? { ...field, values: old.values, inState: old.inState } : field;
    }),
  );
}

const chosenOptions = ({ element, values }: Field) =>
  values.flatMap((value) => optionsOf(element).filter((option) => option.value === value));

export function shownValue(field: Field): string | string[] {
  const texts = isTyped(field.element) ? field.values : chosenOptions(field).map((option) => option.text.text);
  return takesMany(field.element) ? texts : (texts[0] ?? "");
}

export const fieldId = ({ blockId, element }: Field) => `${blockId}/${element.action_id}`;

/** By label, by block id, by `fieldId`, or by a part that only one label has. */
export function findField(fields: Field[], name: string): Field {
  const partial = fields.filter(({ label }) => label.toLowerCase().includes(name.toLowerCase()));
  const field =
    fields.find((one) => [one.label, one.blockId, fieldId(one)].includes(name)) ??
    (partial.length === 1 ? partial[0] : undefined);
  if (field) return field;
  throw new Error(`The modal has no one field "${name}". It has: ${fields.map(({ label }) => label).join("; ")}.`);
}

export function enter(field: Field, entry: Entry): void {
  const { element, label } = field;
  const entries = [entry ?? []].flat().map(String).filter(Boolean);
  if (entries.length > 1 && !takesMany(element)) throw new Error(`"${label}" takes one value.`);
  const options = optionsOf(element);
  const choose = (wanted: string) => {
    const option = options.find(({ text }) => text.text === wanted) ?? options.find(({ value }) => value === wanted);
    if (option) return option.value;
    throw new Error(
      `"${label}" has no option "${wanted}". It has: ${options.map(({ text }) => text.text).join("; ")}.`,
    );
  };
  Object.assign(field, { values: isTyped(element) ? entries : entries.map(choose), inState: true, error: undefined });
}

function numberError(text: string, element: Extract<InputElement, { type: "number_input" }>): string | undefined {
  const number = Number(text);
  if (!Number.isFinite(number)) return "Please enter a number.";
  if (!element.is_decimal_allowed && !Number.isInteger(number)) return "Please enter a whole number.";
  if (number < Number(element.min_value)) return `Please enter a number of at least ${element.min_value}.`;
  return number > Number(element.max_value) ? `Please enter a number of at most ${element.max_value}.` : undefined;
}

/** What Slack's client objects to before it sends a submission. */
export function clientError({ element, values, required }: Field): string | undefined {
  const [text] = values;
  if (text === undefined) return required ? "Please complete this required field." : undefined;
  if (element.type === "number_input") return numberError(text, element);
  if (element.type === "plain_text_input") {
    const { min_length = 0, max_length = 3000 } = element;
    const fits = text.length >= min_length && text.length <= max_length;
    return fits ? undefined : `Please enter ${min_length} to ${max_length} characters.`;
  }
  const most = "max_selected_items" in element ? element.max_selected_items : undefined;
  return most && values.length > most ? `Please select at most ${most} items.` : undefined;
}

export function fieldState(shown: Field): object {
  const field = shown.inState ? shown : { ...shown, values: [] };
  const { type } = field.element;
  if (isTyped(field.element)) return { type, value: field.values[0] ?? null };
  const options = chosenOptions(field);
  return takesMany(field.element) ? { type, selected_options: options } : { type, selected_option: options[0] ?? null };
}

export function viewState(fields: Field[]) {
  const values: Record<string, object> = {};
  for (const field of fields) {
    values[field.blockId] = { ...values[field.blockId], [field.element.action_id ?? ""]: fieldState(field) };
  }
  return { values };
}
