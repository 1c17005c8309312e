//! The site's own text files, which are fetched when first needed.

use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::app::browser::host::load_text;
use crate::app::components::Notice;

use piecewise_input::text::Text;

/// The file's text, or else what to show in the place of whatever needs it.
#[hook]
pub fn use_site_file(name: &'static str) -> Result<Text, Html> {
    let (loaded, attempt) = (use_state(|| None), use_state(|| 0u32));
    let setter = loaded.setter();
    use_effect_with(*attempt, move |_| {
        spawn_local(async move {
            setter.set(Some(
                JsFuture::from(load_text(name))
                    .await
                    .ok()
                    .and_then(|text| text.as_string())
                    .map(Text::from),
            ));
        });
    });
    let text = (*loaded).clone().ok_or_else(Html::default)?;
    text.ok_or_else(|| {
        let retry = Callback::from(move |_| attempt.set(*attempt + 1));
        html! {
            <Notice is_error=true remedy={("Try again", retry)}>
                <p>{ say!("{} could not be loaded.", name) }</p>
            </Notice>
        }
    })
}
