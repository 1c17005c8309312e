//! The ways to get words in and results out that views share: [`Tools`] in the page's header, and
//! [`InputRow`] at the top of a view.

mod deliver;
mod export;
mod file;
mod generate;
mod input_row;
mod options;
mod permalink;
mod share;

use piecewise_engine::state::{Action, View};
use yew::prelude::*;

use super::components::DialogButton;
use super::store::StoreProps;
pub use deliver::use_delivery;
pub use export::DrawingExportPanel;
use export::{LanguageExportPanel, WordExportPanel};
pub use file::FileOpener;
pub use input_row::{Example, InputRow};
pub use permalink::CopyButton;
use permalink::CopyLink;
use share::Share;

/// The buttons of the page's header.
#[component]
pub fn Tools(StoreProps { store }: &StoreProps) -> Html {
    let presenting = store.display.presenting;
    let can_export = matches!(
        store.view,
        View::Word | View::Blocks | View::Compare | View::Class | View::Language
    ) && !presenting;
    let can_hide_values = store.view.can_hide_values() && presenting && !store.display.hides_values;
    html! {
        <div class="tools">
            if can_export {
                <DialogButton label="Export" title="Export">
                    if store.view == View::Language {
                        <LanguageExportPanel {store} />
                    } else if store.view == View::Class {
                        <super::views::class::ClassExportPanel {store} />
                    } else if store.view == View::Compare {
                        <super::views::compare::CompareExportPanel {store} />
                    } else {
                        <WordExportPanel {store} />
                    }
                </DialogButton>
            }
            if can_hide_values {
                { store.button("Hide values", Action::HideValues(true)) }
            }
            <DialogButton label="Share" title="Share">
                <Share {store} />
            </DialogButton>
            if !presenting {
                <CopyLink {store} />
            }
            <button
                type="button"
                class="present"
                onclick={store.on_click(Action::Present(!presenting))}
            >
                { if presenting { "Exit" } else { "Present" } }
            </button>
            <button type="button" class="help" aria-label="Help" title="Shortcuts and symbols">
                { "?" }
            </button>
        </div>
    }
}
