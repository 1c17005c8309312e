//! The page's header: the tabs, and the buttons that every view has.

use std::rc::Rc;

use piecewise_engine::screen::{Action, PageAction};
use piecewise_engine::state::{Event, State};
use piecewise_engine::views::View;
use yew::prelude::*;

use super::share::Share;
use crate::app::browser::size::use_window_extent;
use crate::app::callback::Setter;
use crate::app::components::inputs::select;
use crate::app::components::{DialogButton, Menu};
use crate::app::store::Store;

use crate::app::views;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub state: Rc<State>,
    pub send: Callback<Event>,
}

/// On a phone the tabs are a menu, and Tools unfolds the header's buttons and those of the view's input row.
#[piecewise_macros::component]
pub fn PageHeader(props: &Props) -> Html {
    let is_unfolded = use_state_eq(|| false);
    let (unfolded, is_phone) = (*is_unfolded, use_window_extent().is_phone());
    let tab = |view: &View| {
        let view = view.descriptor();
        props.store.link(
            view.title,
            PageAction::Show(view),
            view == props.store.descriptor,
        )
    };
    let tabs = html! {
        <nav aria-label="Views">
            for group in View::ALL.chunk_by(|a, b| a.descriptor().purpose == b.descriptor().purpose) {
                <div role="group" aria-label={group[0].descriptor().purpose}>
                    { for group.iter().map(tab) }
                </div>
            }
        </nav>
    };
    html! {
        <header class={classes!("page-header", (!unfolded).then_some("folded"))}>
            <span class="brand" translate="no">{ "Piecewise" }</span>
            if is_phone {
                <Menu label={props.store.descriptor.title}>{ tabs }</Menu>
            } else {
                { tabs }
            }
            <button
                type="button"
                class="unfold-tools"
                aria-expanded={unfolded.to_string()}
                onclick={is_unfolded.callback().reform(move |_| !unfolded)}
            >
                { "Tools" }
            </button>
            { tools(props) }
        </header>
    }
}

fn tools(Props { store, state, send }: &Props) -> Html {
    let presenting = store.display.presenting;
    html! {
        <div class="tools">
            if !store.descriptor.exports.is_empty() && !presenting {
                <DialogButton label="Export" title="Export">
                    <Export key={store.descriptor.route} {store} state={state.clone()} {send} />
                </DialogButton>
            }
            if store.descriptor.can_hide_values && presenting && !store.hides_values {
                { store.button("Hide values", Action::HideValues(true)) }
            }
            <DialogButton
                label="Share"
                title="Share"
                hint="Copies the link, and shows it as a QR code"
            >
                <Share {store} state={state.clone()} />
            </DialogButton>
            <button
                type="button"
                class="present"
                onclick={store.on_click(PageAction::Present(!presenting))}
            >
                { if presenting { "Exit" } else { "Present" } }
            </button>
            <button type="button" class="help" aria-label="Help" title="Shortcuts and symbols">
                { "?" }
            </button>
        </div>
    }
}

/// The choice among the view's exports, over the view's own panel for the chosen one.
#[piecewise_macros::component]
fn Export(Props { store, state, send }: &Props) -> Html {
    let chosen = use_state(|| 0usize);
    let names = store.descriptor.exports;
    let choices = names.iter().map(|&name| name.into()).collect();
    html! {
        <div>
            if let [name] = names {
                <p class="aside">{ *name }{ "." }</p>
            } else {
                <div class="buttons">
                    { select("What".into(), choices, *chosen, chosen.callback()) }
                </div>
            }
            { views::export(state.view, store, send, *chosen) }
        </div>
    }
}
