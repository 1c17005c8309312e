//! The row at the top of a view: its fields, then Examples, Generate, Open a file and Options.

use piecewise_engine::screen::{Action, Example, Ownership};
use yew::prelude::*;

use super::file;
use super::generate::GeneratorForm;
use super::options::ReadingOptions;
use crate::app::components::inputs::button;
use crate::app::components::{DialogButton, Menu};
use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The fields.
    pub children: Html,
}

#[piecewise_macros::component]
pub fn InputRow(Props { store, children }: &Props) -> Html {
    let for_words = store.descriptor.word != Ownership::Absent;
    html! {
        <div class="input-row">
            { children.clone() }
            <div class="input-tools">
                <Examples examples={store.descriptor.examples} send={&store.send} />
                if for_words {
                    <DialogButton label="Generate" title="Generate words">
                        <GeneratorForm {store} />
                    </DialogButton>
                }
                { button("Open a file", Callback::from(|_| file::choose_file())) }
                if for_words {
                    <ReadingOptions options={store.subject.options} send={&store.send} />
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ExamplesProps {
    examples: &'static [Example],
    send: Callback<Action>,
}

/// It does not take the store, so typing never redraws it.
#[piecewise_macros::component]
fn Examples(ExamplesProps { examples, send }: &ExamplesProps) -> Html {
    html! {
        <Menu label="Examples">
            <div class="examples" role="group" aria-label="Examples">
                for &(label, link) in *examples {
                    { button(say!(label), send.reform(move |_| Action::OpenExample(link))) }
                }
            </div>
        </Menu>
    }
}
