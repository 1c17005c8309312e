//! Turns a paste or a long insertion into an action.
//!
//! The browser inserts ordinary text itself, which keeps its undo working. The field takes over if the text
//! is too long for it, has exponents in its markup, or is recognised as needing another reading or view.

use js_sys::{JsString, Reflect};
use piecewise_engine::screen::{Action, Common, Field, PageAction};
use piecewise_input::import::{Content, pasted};
use piecewise_input::readings::{REFUSED, Readings};
use piecewise_input::recognition::Wanted;
use piecewise_input::text::Text;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

use crate::app::browser::markup;
use crate::app::browser::strings::long_string;

/// A longer text is held outside the field, which would take seconds to lay it out.
pub const LONGEST_EDITABLE: usize = 100_000;

/// An edit that makes a text leave its field is a place of its own, so that Back can return to it.
pub fn typed(field: Field, text: Text) -> Action {
    match text.len() > LONGEST_EDITABLE {
        true => Action::Replace(field, text),
        false => Action::Type(field, text),
    }
}

/// The text before the selection, and the text after it.
fn surroundings(event: &Event) -> Option<(JsString, JsString)> {
    let area: HtmlTextAreaElement = event.target_dyn_into()?;
    let old = JsString::from(area.value());
    let (start, end) = (area.selection_start().ok()??, area.selection_end().ok()??);
    Some((old.slice(0, start), old.slice(end, old.length())))
}

/// Whether nothing of the old text will be left.
pub fn replaces_all(event: &Event) -> bool {
    event
        .target_dyn_into::<HtmlTextAreaElement>()
        .is_some_and(|area| {
            area.selection_start() == Ok(Some(0))
                && area.selection_end() == Ok(Some(area.text_length()))
        })
}

fn with_insertion(event: &Event, inserted: &JsString) -> Option<Text> {
    let (before, after) = surroundings(event)?;
    Some(long_string(&before.concat(inserted).concat(&after)).into())
}

/// A whole new text is taken the way it is likely meant, and part of one as if it were typed.
fn action(event: &Event, state: &Common, field: Field, text: Text) -> Action {
    if !replaces_all(event) {
        return Action::Replace(field, text.with(state.text(field).readings()));
    }
    // A field beside the main one keeps what it is given, unless it is the one for automata.
    let stays = field.is_secondary() && field.wanted == Wanted::Word;
    match pasted(text.clone(), state.context(field)).map(|import| import.content) {
        Ok(Content::Word(read)) => Action::Replace(field, read),
        Ok(Content::List(read)) if field.is_list() => Action::Replace(field, read),
        Ok(Content::Expression(read)) if !field.is_secondary() => Action::Replace(field, read),
        Err(_) if field.is_secondary() => Action::Replace(field, text),
        Ok(_) if stays => Action::Replace(field, text),
        Ok(content) => PageAction::Import(field, content, state.options).into(),
        Err(_) => Action::Replace(field, text.with(Readings::default().and(&REFUSED))),
    }
}

/// Takes over an insertion that is too long for the field. It stays a JavaScript string until it
/// is known to be one.
fn long_text(event: &Event) -> Option<Text> {
    let inserted: JsString = Reflect::get(event, &"data".into()).ok()?.dyn_into().ok()?;
    let text = (inserted.length() as usize > LONGEST_EDITABLE)
        .then(|| with_insertion(event, &inserted))??;
    event.prevent_default();
    Some(text)
}

pub fn on_long_input(event: &Event, state: &Common, field: Field) -> Option<Action> {
    Some(action(event, state, field, long_text(event)?))
}

pub struct Paste {
    pub action: Action,
    /// If exponents were taken from its markup, the text without them.
    pub plain: Option<Text>,
}

/// `None` if the browser may paste it, which keeps its own undo working.
pub fn on_paste(event: &Event, state: &Common, field: Field) -> Option<Paste> {
    let data = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?;
    let read: js_sys::Function = Reflect::get(&data, &"getData".into()).ok()?.into();
    let inserted: JsString = read.call1(&data, &"text/plain".into()).ok()?.into();
    let is_long = inserted.length() as usize > LONGEST_EDITABLE;
    let plain = with_insertion(event, &inserted)?;
    let markup = || {
        let html = data
            .get_data("text/html")
            .ok()
            .filter(|html| !html.is_empty());
        markup::pasted(
            &html.or(inserted
                .as_string()
                .filter(|text| text.starts_with("<math")))?,
        )
    };
    let rich = (!is_long && !state.subject.options.literal)
        .then(markup)
        .flatten();
    let rich = rich
        .and_then(|text| with_insertion(event, &text.into()))
        .filter(|rich| *rich != plain);
    let action = action(event, state, field, rich.clone().unwrap_or(plain.clone()));
    let is_as_typed = matches!(&action, Action::Replace(_, text) if text.readings().is_empty() || !replaces_all(event));
    if is_as_typed && !is_long && rich.is_none() {
        return None;
    }
    event.prevent_default();
    Some(Paste {
        action,
        plain: rich.map(|_| plain),
    })
}
