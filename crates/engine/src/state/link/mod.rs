//! The screen on show as a link's fragment, `#/VIEW?key=value&…`. `docs/links.md` has the format.

mod repair;
#[cfg(test)]
mod tests;

use piecewise_input::display::clip;

pub use repair::{Notes, Opened, open};

use super::State;
pub use crate::screen::keys::MAX_TEXT;
use crate::screen::keys::{self, LONGEST_QUOTED};
use crate::screen::{AnyKeyed, Display, Ownership, Screen, TypedWord};
use crate::views::View;
use crate::views::word::state::WordState;

pub struct Link {
    pub fragment: String,
    /// Whether a text was too long, so that the link only says that it is missing.
    pub incomplete: bool,
}

/// Writes what is on the screen, leaving out defaults and any text of more than `longest` bytes.
pub fn write(state: &State, longest: usize) -> Link {
    let screen = state.screen();
    let mut written =
        keys::write_with(&screen.own.as_seen(&screen.common), longest, &state.display);
    // A view's own key may hold texts too, as a lesson's does. Escaping makes a text at most three times as long.
    let count = written.pairs.len();
    written.pairs.retain(|pair| pair.1.len() / 3 <= longest);
    written.incomplete |= written.pairs.len() < count;
    let separator = if written.pairs.is_empty() { "" } else { "?" };
    Link {
        fragment: format!("#/{}{separator}{}", state.view.route(), written.query()),
        incomplete: written.incomplete,
    }
}

/// Reads what it can of a fragment as a new tab does, and describes each part that it could not.
pub fn read(fragment: &str) -> (State, Vec<String>) {
    read_over(&State::default(), fragment)
}

/// The view that a fragment names, or else the first and a complaint, and the fragment's keys.
pub fn split(fragment: &str) -> (View, Option<String>, &str) {
    let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
    let route = route.trim_matches(['#', '/']);
    let view = View::named(route);
    let is_unknown = view.is_none() && !route.is_empty();
    let fault =
        is_unknown.then(|| format!("there is no view called “{}”", clip(route, LONGEST_QUOTED)));
    (view.unwrap_or(View::FIRST), fault, query)
}

/// Like [`read`], in a tab that has this state. The link's view is as the link says, and the others stay.
pub fn read_over(state: &State, fragment: &str) -> (State, Vec<String>) {
    let (view, fault, query) = split(fragment);
    let mut state = state.clone();
    let mut damage = Vec::from_iter(fault);
    damage.extend(state.replace_screen(view, |screen| keys::read(screen, query)));
    state.display = Display::default();
    damage.extend(keys::read_keyed(&mut state.display, query));
    for fault in read_other_views(&mut state, query)
        .into_iter()
        .chain(read_set_aside(&mut state, query))
    {
        if !damage.contains(&fault) {
            damage.push(fault);
        }
    }
    (state, damage)
}

/// Links of earlier releases have the keys of other views too. Each goes to every view that has it, and a text takes
/// along the link's options and order, since it was read with them.
fn read_other_views(state: &mut State, query: &str) -> Vec<String> {
    let (on_show, mut damage) = (state.view, Vec::new());
    for &view in View::ALL.iter().filter(|&&view| view != on_show) {
        let (screen, descriptor) = (state.screens.get(view), view.descriptor());
        let is_spare = |name: &str| keys::has(screen, name) && !keys::has(state.screen(), name);
        let has_text =
            keys::split(query).any(|(name, _)| is_spare(name) && keys::is_of_a_text(screen, name));
        let is_taken = |name: &str| {
            is_spare(name) || (has_text && (name == "k" || screen.common.options.has(name)))
        };
        let taken = keys::split(query).filter(|pair| is_taken(pair.0));
        let query: String = taken
            .map(|(name, value)| format!("{name}={value}&"))
            .collect();
        if query.is_empty() {
            continue;
        }
        let screen = state.screens.get_mut(view);
        let shares_word = descriptor.word == Ownership::Shared;
        if shares_word {
            screen.common.subject.set_word(state.shared.word.clone());
        }
        damage.extend(keys::read(screen, &query));
        if shares_word && on_show.descriptor().word != Ownership::Shared {
            state.shared.word = screen.common.typed_word();
        }
        if descriptor.order == Ownership::Shared && keys::split(&query).any(|pair| pair.0 == "k") {
            state.shared.k = screen.common.k;
        }
    }
    damage
}

/// Links of earlier releases have the user's word as `own`, if an example took its place.
fn read_set_aside(state: &mut State, query: &str) -> Vec<String> {
    let as_u =
        |(name, value): (&str, &str)| Some(format!("u{}={value}&", name.strip_prefix("own")?));
    let query: String = keys::split(query).filter_map(as_u).collect();
    if query.is_empty() || state.view.descriptor().word != Ownership::Shared {
        return Vec::new();
    }
    let (read, damage) = Screen::<WordState>::read(&query);
    let word = TypedWord {
        options: state.shared.word.options,
        ..read.common.typed_word()
    };
    let set_aside =
        Some(word.clone()).filter(|word| !word.text.is_empty() && *word != TypedWord::default());
    // u is still that example if the view's tab would show it for this word.
    let mut by_tab = State::default();
    by_tab.shared.word = word.clone();
    by_tab.enter(state.view);
    let by_tab = &by_tab.screen().common;
    if !word.text.is_empty()
        && by_tab.is_example
        && by_tab.typed_word().text == state.shared.word.text
    {
        state.shared.word = word;
        let subject = &mut state.screen_mut().common.subject;
        (subject.is_example, subject.set_aside) = (true, set_aside);
    } else {
        state.share_word(set_aside);
    }
    damage
        .iter()
        .map(|fault| fault.replace(" of u ", " of own "))
        .collect()
}
