//! Copying text, also where `navigator.clipboard` is missing, as it is on plain HTTP.

use gloo::utils::{body, document, window};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlDocument, HtmlElement, HtmlTextAreaElement};

/// Says whether the text was copied.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    (clipboard.is_truthy() && JsFuture::from(clipboard.write_text(text)).await.is_ok())
        || copy_by_selection(text).unwrap_or(false)
}

fn copy_by_selection(text: &str) -> Result<bool, JsValue> {
    let focused = document().active_element();
    let field: HtmlTextAreaElement = document().create_element("textarea")?.unchecked_into();
    field.set_class_name("unseen");
    field.set_value(text);
    // Outside an open dialog nothing can be selected.
    document()
        .query_selector("dialog[open]")?
        .unwrap_or_else(|| body().into())
        .append_child(&field)?;
    field.select();
    let copied = document()
        .unchecked_into::<HtmlDocument>()
        .exec_command("copy");
    field.remove();
    if let Some(focused) = focused
        .as_ref()
        .and_then(|element| element.dyn_ref::<HtmlElement>())
    {
        focused.focus()?;
    }
    copied
}
