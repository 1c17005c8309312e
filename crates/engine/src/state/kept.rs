//! What the browser keeps of a tab's work, as text. `docs/links.md` has the format, which is at [`VERSION`].
//!
//! The first line is the view on show and the layout. Each other line is a screen or a shared word, with the keys that
//! a link would give it. A long text stands in a [`TextStore`], and its line only names it.

use piecewise_input::text::Text;

use super::{Shared, State, link};
use crate::screen::{AnyScreen, Display, Field, Ownership, Screen, TypedWord, U, keys};
use crate::views::View;
use crate::views::word::state::WordState;

pub const VERSION: u32 = 1;
/// In bytes. A longer text would make every update of the address slow, so it is left out there too.
pub const LONGEST_IN_LINE: usize = 1 << 17;
/// What follows a text's key in the key of its name in the store.
const STORED: &str = "-in";

pub trait TextStore {
    /// The name under which the text is kept.
    fn keep(&self, text: &Text) -> String;
    fn fetch(&self, name: &str) -> Option<Text>;
}

/// All the work of a tab, which a reload needs.
pub fn write_all(state: &State, store: &dyn TextStore) -> String {
    let screens = View::ALL
        .iter()
        .map(|&view| screen_line(state, view, state.screens.get(view), store));
    let lines: Vec<String> = [first_line(state)]
        .into_iter()
        .chain(screens)
        .chain(shared_lines(state, store))
        .collect();
    lines.join("\n")
}

/// What is on the screens of some views, which Back needs. Reading it leaves the rest of the work as it is by then.
pub fn write_screens(state: &State, views: &[View], store: &dyn TextStore) -> String {
    let mut lines = vec![first_line(state)];
    for &view in views {
        // The texts are kept whole, since one may be behind another, as an expression is behind an automaton.
        let screen = state.screens.get(view);
        let mut seen = screen.own.as_seen(&screen.common);
        seen.common = screen.common.clone();
        lines.push(screen_line(state, view, &seen, store));
    }
    if views
        .iter()
        .any(|view| view.descriptor().word == Ownership::Shared)
    {
        lines.extend(shared_lines(state, store));
    }
    lines.join("\n")
}

/// The texts of the state that only a store can keep.
pub fn long_texts(state: &State) -> Vec<Text> {
    let subjects = View::ALL
        .iter()
        .map(|&view| &state.screens.get(view).common);
    let own = subjects.flat_map(|common| {
        // A view that is not on show takes the shared word anew when it next is.
        let is_stale = common.descriptor.word == Ownership::Shared
            && common.descriptor != state.view.descriptor();
        let fields = common
            .descriptor
            .fields
            .iter()
            .filter(move |field| !(is_stale && **field == U));
        fields.map(|&field| common.text(field))
    });
    let shared = [&state.shared.word]
        .into_iter()
        .chain(&state.shared.set_aside)
        .map(|word| &word.text);
    own.chain(shared)
        .filter(|text| text.len() > LONGEST_IN_LINE)
        .cloned()
        .collect()
}

fn first_line(state: &State) -> String {
    let mut written = keys::Written::default();
    written.add(&state.display);
    format!("#/{}?{}", state.view.route(), written.query())
}

fn screen_line(state: &State, view: View, screen: &AnyScreen, store: &dyn TextStore) -> String {
    let mark = match state.seen.contains(&view) {
        true if screen.common.is_example => "example",
        true => "seen",
        false => "unseen",
    };
    format!("{} {mark} {}", view.route(), query(screen, store))
}

fn shared_lines(state: &State, store: &dyn TextStore) -> Vec<String> {
    let word_query = |word: &TypedWord| {
        let mut screen = Screen::<WordState>::default();
        screen.common.subject.set_word(word.clone());
        query(&screen, store)
    };
    let Shared {
        word, k, set_aside, ..
    } = &state.shared;
    let k = k.map_or("-".into(), |k| k.to_string());
    let mut lines = vec![format!("shared {k} {}", word_query(word))];
    lines.extend(
        set_aside
            .iter()
            .map(|word| format!("aside - {}", word_query(word))),
    );
    lines
}

fn query(screen: &AnyScreen, store: &dyn TextStore) -> String {
    let mut written = keys::write_unpacked(screen, LONGEST_IN_LINE);
    for &field in screen.common.descriptor.fields {
        let text = screen.common.text(field);
        if text.len() > LONGEST_IN_LINE {
            written
                .pairs
                .push((format!("{}{STORED}", field.key), store.keep(text)));
        }
    }
    written.query()
}

/// The state after `kept` is read over it, and the fields of the screen on show whose texts the store no longer has.
/// A line that cannot be read is passed over.
pub fn read(state: &State, kept: &str, store: &dyn TextStore) -> (State, Vec<Field>) {
    let (mut state, mut lost) = (state.clone(), Vec::new());
    let mut lines = kept.lines();
    let (view, _, layout) = link::split(lines.next().unwrap_or_default());
    (state.view, state.display) = (view, Display::default());
    keys::read_keyed(&mut state.display, layout);
    for line in lines {
        let [name, mark, query] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else {
            continue;
        };
        let word = || {
            let mut screen = Screen::<WordState>::default();
            fill(&mut screen, query, store);
            screen.common.typed_word()
        };
        match (View::named(name), name) {
            (Some(view), _) => {
                state.mark_seen(view, mark != "unseen");
                let screen = state.screens.get_mut(view);
                screen.own.clear(&mut screen.common);
                let missing = fill(screen, query, store);
                screen.common.subject.is_example = mark == "example";
                screen.own.resume(&screen.common);
                lost.extend(missing.into_iter().filter(|_| view == state.view));
            }
            (None, "shared") => {
                state.shared = Shared {
                    word: word(),
                    k: mark.parse().ok(),
                    ..Shared::default()
                }
            }
            (None, "aside") => state.shared.set_aside = Some(word()),
            (None, _) => {}
        }
    }
    if view.descriptor().word == Ownership::Shared {
        let Shared {
            word, set_aside, ..
        } = state.shared.clone();
        let subject = &mut state.screen_mut().common.subject;
        subject.set_aside = match subject.is_example {
            true => Some(word).filter(|word| *word != TypedWord::default()),
            false => set_aside,
        };
    }
    (state, lost)
}

/// Reads a line's keys into a screen, and gives the fields whose texts the store no longer has.
fn fill(screen: &mut AnyScreen, query: &str, store: &dyn TextStore) -> Vec<Field> {
    keys::read(screen, query);
    let mut lost = Vec::new();
    for &field in screen.common.descriptor.fields {
        let is_its_name = |pair: &(&str, &str)| pair.0.strip_suffix(STORED) == Some(field.key);
        match keys::split(query)
            .find(is_its_name)
            .map(|pair| store.fetch(pair.1))
        {
            Some(Some(text)) => screen
                .common
                .subject
                .set(field, text.with(screen.common.text(field).readings())),
            Some(None) => lost.push(field),
            None => {}
        }
    }
    lost
}
