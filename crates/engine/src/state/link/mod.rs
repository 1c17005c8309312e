//! The state as a link's fragment, `#/VIEW?key=value&…`. `docs/links.md` has the format.
//!
//! Links end up in lecture notes: a key's meaning and default must never change.

mod escape;
mod repair;

#[cfg(test)]
mod tests;

pub use repair::{Notes, Opened, open};

use super::{Field, State, View};
use piecewise_input::display::clip;

/// Texts longer than this are compressed, where that makes them shorter.
const LONGEST_PLAIN: usize = 2000;
/// In characters, of what a message about damage repeats.
const LONGEST_QUOTED: usize = 24;
/// The most bytes that one text of a link may have, unpacked.
pub const MAX_TEXT: usize = 1 << 22;

/// What follows a text's key in the key of its readings.
const READINGS: &str = "-as";

/// A state as a link.
pub struct Link {
    pub fragment: String,
    /// Whether a text was too long, so that the link only says that it is missing.
    pub incomplete: bool,
}

/// Writes a state, leaving out defaults and any text of more than `longest` bytes.
pub fn write(state: &State, longest: usize) -> Link {
    let mut pairs = Vec::new();
    let mut incomplete = false;
    for field in State::fields() {
        let (key, text) = (field.key, &**state.text(field));
        if text.len() > longest {
            incomplete = true;
            pairs.push(format!("{key}z="));
        } else if text != field.default {
            let plain = format!("{key}={}", escape::escape(text));
            let packed =
                (text.len() > LONGEST_PLAIN).then(|| format!("{key}z={}", escape::pack(text)));
            pairs.push(
                packed
                    .filter(|packed| packed.len() < plain.len())
                    .unwrap_or(plain),
            );
        }
        let readings = state.text(field).readings();
        if !readings.is_empty() {
            pairs.push(format!(
                "{key}{READINGS}={}",
                escape::escape(&readings.to_string())
            ));
        }
    }
    for (name, value) in state.parts().flat_map(|part| part.pairs()) {
        pairs.push(format!("{name}={}", escape::escape(&value)));
    }
    let separator = if pairs.is_empty() { "" } else { "?" };
    Link {
        fragment: format!("#/{}{separator}{}", state.view.route(), pairs.join("&")),
        incomplete,
    }
}

/// Reads what it can of a fragment, and describes each part that it could not.
pub fn read(fragment: &str) -> (State, Vec<String>) {
    let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
    let route = route.trim_matches(['#', '/']);
    let mut state = State::default();
    let mut damage = Vec::new();
    match View::ALL.iter().copied().find(|view| view.route() == route) {
        Some(view) => state.view = view,
        None if route.is_empty() => {}
        None => damage.push(format!(
            "there is no view called “{}”",
            clip(route, LONGEST_QUOTED)
        )),
    }
    damage.extend(read_keys(&mut state, query));
    (state, damage)
}

/// Like [`read`], but what `link` leaves out stays as in `state`. It may be a fragment, or keys alone.
pub fn read_over(state: &State, link: &str) -> (State, Vec<String>) {
    let (mut state, mut damage) = (state.clone(), Vec::new());
    let keys = match link.split_once('?').filter(|_| link.starts_with('#')) {
        Some((route, keys)) => {
            let routed;
            (routed, damage) = read(route);
            state.view = routed.view;
            keys
        }
        None => link,
    };
    damage.extend(read_keys(&mut state, keys));
    (state, damage)
}

/// Sets what the keys of `query` say, and describes each that could not be read.
fn read_keys(state: &mut State, query: &str) -> Vec<String> {
    // Of a repeated key the last counts, and only that one is unpacked.
    let mut pairs: Vec<(&str, &str)> = Vec::new();
    for (name, value) in query
        .rsplit('&')
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")))
    {
        let stem = name
            .strip_suffix('z')
            .or(name.strip_suffix(READINGS))
            .unwrap_or(name);
        let is_known = field(stem).is_some() || state.parts().any(|part| part.has(name));
        if is_known && pairs.iter().all(|seen| seen.0 != name) {
            pairs.push((name, value));
        }
    }
    // Readings belong to their texts, so they come after them.
    pairs.sort_by_key(|pair| pair.0.ends_with(READINGS));
    let damage = pairs
        .into_iter()
        .filter_map(|(name, value)| read_pair(state, name, value).err());
    let mut damage: Vec<String> = damage.collect();
    damage.reverse();
    damage
}

fn field(name: &str) -> Option<Field> {
    State::fields().find(|field| field.key == name)
}

fn read_pair(state: &mut State, name: &str, escaped: &str) -> Result<(), String> {
    let (value, whole) = escape::unescape(escaped);
    if let Some(field) = field(name) {
        state.subject.set(field, value.into());
        return if whole {
            Ok(())
        } else {
            Err(format!("part of {name} is cut off or garbled"))
        };
    }
    if let Some(field) = name.strip_suffix('z').and_then(field) {
        let (text, fault) = escape::unpack(&value, MAX_TEXT);
        state.subject.set(field, text.into());
        if value.is_empty() {
            return Err(format!("{} was too long to be put in it", field.key));
        }
        return fault.map_or(Ok(()), |fault| {
            Err(format!("the compressed text of {} {fault}", field.key))
        });
    }
    if let Some(field) = name.strip_suffix(READINGS).and_then(field)
        && let Ok(readings) = value.parse()
    {
        state.subject.set(field, state.text(field).with(readings));
        return Ok(());
    }
    state
        .parts_mut()
        .find_map(|part| part.read(name, &value))
        .ok_or_else(|| format!("“{}” is no value for {name}", clip(&value, LONGEST_QUOTED)))
}
