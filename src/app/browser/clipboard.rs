//! Copying text, also where `navigator.clipboard` is missing, as it is on plain HTTP.
//!
//! Call [`copy`] inside a click if the text is ready. If it still has to be computed, begin a
//! [`PendingCopy`] in the click, and fill it later.

use gloo::utils::{body, document, window};
use js_sys::{Array, Function, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlDocument, HtmlElement, HtmlTextAreaElement};

use super::download;

#[wasm_bindgen]
extern "C" {
    type ClipboardItem;

    #[wasm_bindgen(constructor, catch)]
    fn new(kinds: &Object) -> Result<ClipboardItem, JsValue>;
}

/// Says whether the text was copied. Safari allows a write only if it begins inside the click, so
/// this one begins before it is awaited.
pub fn copy(text: String) -> impl Future<Output = bool> {
    let clipboard = window().navigator().clipboard();
    let written = clipboard
        .is_truthy()
        .then(|| JsFuture::from(clipboard.write_text(&text)));
    let is_selected = written.is_none() && copy_by_selection(&text) == Ok(true);
    async move {
        match written {
            Some(written) => written.await.is_ok() || copy_by_selection(&text) == Ok(true),
            None => is_selected,
        }
    }
}

/// A write that began in a click, and waits for its text. Dropping it gives the write up.
pub struct PendingCopy {
    /// The functions that fulfil the promise of the text, and that break it.
    resolve: Function,
    reject: Function,
    written: Option<JsFuture>,
}

impl PendingCopy {
    pub fn begin() -> Self {
        let mut settle = None;
        let text = Promise::new(&mut |resolve, reject| settle = Some((resolve, reject)));
        // A write that is given up is no error of the page.
        drop(JsFuture::from(text.clone()));
        let write = || -> Result<JsFuture, JsValue> {
            let (clipboard, kinds) = (window().navigator().clipboard(), Object::new());
            Reflect::set(&kinds, &"text/plain".into(), &text)?;
            let write: Function = Reflect::get(&clipboard, &"write".into())?.dyn_into()?;
            let items = Array::of1(&ClipboardItem::new(&kinds)?.into());
            Ok(Promise::unchecked_from_js(write.call1(&clipboard, &items)?).into())
        };
        let (resolve, reject) = settle.expect("a promise runs its function at once");
        Self {
            resolve,
            reject,
            written: write().ok(),
        }
    }

    /// Says whether the text was copied.
    pub async fn fill(mut self, text: String) -> bool {
        if let (Ok(blob), Some(written)) =
            (download::blob(&text, "text/plain"), self.written.take())
        {
            drop(self.resolve.call1(&JsValue::NULL, &blob));
            if written.await.is_ok() {
                return true;
            }
        }
        copy(text).await
    }
}

impl Drop for PendingCopy {
    fn drop(&mut self) {
        drop(self.reject.call0(&JsValue::NULL));
    }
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
