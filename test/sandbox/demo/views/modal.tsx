/** @jsxRuntime automatic */
import type { ReactElement } from "react";
import { type Block, isTyped, optionsOf, takesMany } from "../../slack/block-kit.js";
import { type Field, fieldId } from "../../slack/form.js";
import type { Modal } from "../../slack/index.js";
import { BlockView } from "./blocks.js";

// The library's inputs only work inside a React app in the browser, so the modal uses the browser's own.

function Choices({ field: { element, values }, name }: { field: Field; name: string }) {
  return (
    <div className={element.type === "multi_static_select" ? "chips" : "boxes"}>
      {optionsOf(element).map(({ text, value, description }) => (
        <label key={value}>
          <input
            type={takesMany(element) ? "checkbox" : "radio"}
            id={`${name}/${value}`}
            name={name}
            value={value}
            defaultChecked={values.includes(value)}
          />
          {text.text}
          {description && <small>{description.text}</small>}
        </label>
      ))}
    </div>
  );
}

function Control({ field, name }: { field: Field; name: string }) {
  const { element, values, label } = field;
  const shared = { id: name, name, "aria-label": label, defaultValue: values[0] ?? "" };
  if (element.type === "static_select") {
    return (
      <select {...shared}>
        <option value="">{element.placeholder?.text ?? "Select an item"}</option>
        {optionsOf(element).map(({ text, value }) => (
          <option key={value} value={value}>
            {text.text}
          </option>
        ))}
      </select>
    );
  }
  if (!isTyped(element)) return <Choices field={field} name={name} />;
  const typed = { ...shared, placeholder: element.placeholder?.text };
  if (element.type === "plain_text_input") return element.multiline ? <textarea {...typed} /> : <input {...typed} />;
  const step = element.is_decimal_allowed ? 0.1 : 1;
  return <input {...typed} type="number" min={element.min_value} max={element.max_value} step={step} />;
}

function FieldView({ field, labeled }: { field: Field; labeled: boolean }) {
  return (
    <fieldset className={field.error && "invalid"}>
      {labeled && (
        <legend>
          {field.label} {!field.required && <small>(optional)</small>}
        </legend>
      )}
      <Control field={field} name={fieldId(field)} />
      {field.error && <p role="alert">{field.error}</p>}
      {field.hint && <small>{field.hint}</small>}
    </fieldset>
  );
}

function ModalBlock({ block, fields }: { block: Block; fields: Field[] }) {
  return (
    <div>
      {block.type !== "input" && <BlockView block={block} />}
      {fields
        .filter(({ blockId }) => blockId === block.block_id)
        .map((field) => (
          <FieldView key={fieldId(field)} field={field} labeled={block.type === "input"} />
        ))}
    </div>
  );
}

export function modalRegions(modal: Modal | undefined): Record<string, ReactElement[]> {
  if (!modal) return { "modal-title": [], "modal-blocks": [], "modal-buttons": [] };
  const { title, blocks, close, submit } = modal.view;
  return {
    "modal-title": [<span key="title">{title.text}</span>],
    "modal-blocks": blocks.map((block) => <ModalBlock key={block.block_id} block={block} fields={modal.fields} />),
    "modal-buttons": [
      <div key="buttons">
        <button type="button" className="button" data-do={JSON.stringify({ do: "cancel" })}>
          {close?.text ?? "Close"}
        </button>
        {submit && (
          <button type="submit" className="button primary">
            {submit.text}
          </button>
        )}
      </div>,
    ],
  };
}
