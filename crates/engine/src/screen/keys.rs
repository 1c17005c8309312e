//! A screen as the keys of a link, `key=value&…`. `docs/links.md` has the format.
//!
//! Links end up in lecture notes: a key's meaning and default must never change.

use piecewise_input::display::clip;
use piecewise_input::text::Text;

pub use super::escape::{escape, unescape};
use super::escape::{pack, unpack};
use super::{AnyKeyed, AnyScreen, Display, Field, Ownership, SWITCH};

/// The most bytes that one text of a link may have, unpacked.
pub const MAX_TEXT: usize = MAX_MEGABYTES << 20;
pub const MAX_MEGABYTES: usize = 4;
/// In characters, of what a message about damage repeats.
pub const LONGEST_QUOTED: usize = 24;
/// What follows a text's key in the key of its compressed form, and in that of its readings.
const PACKED: &str = "z";
const READINGS: &str = "-as";

/// A screen's keys with their escaped values, without those at their defaults.
#[derive(Default)]
pub struct Written {
    pub pairs: Vec<(String, String)>,
    /// Whether a text was too long, so that its key only says that it is missing.
    pub incomplete: bool,
}

impl Written {
    pub fn add(&mut self, keyed: &dyn AnyKeyed) {
        for (name, value) in keyed.pairs() {
            self.pairs.push((name.into(), escape(&value)));
        }
    }

    pub fn query(&self) -> String {
        let pairs: Vec<String> = self
            .pairs
            .iter()
            .map(|(name, value)| format!("{name}={value}"))
            .collect();
        pairs.join("&")
    }
}

/// Writes a screen, leaving out any text of more than `longest` bytes.
pub fn write(screen: &AnyScreen, longest: usize) -> Written {
    write_with(screen, longest, &Display::default())
}

/// The same, with the keys of the page's layout.
pub fn write_with(screen: &AnyScreen, longest: usize, display: &Display) -> Written {
    write_keys(screen, longest, display, true)
}

/// Like [`write()`], but compresses no text. That is quicker, where the length does not matter.
pub fn write_unpacked(screen: &AnyScreen, longest: usize) -> Written {
    write_keys(screen, longest, &Display::default(), false)
}

fn write_keys(screen: &AnyScreen, longest: usize, display: &Display, packs: bool) -> Written {
    let common = &screen.common;
    let mut written = Written::default();
    for (field, text) in &common.texts {
        written.incomplete |= text.len() > longest;
        written
            .pairs
            .extend(text_pairs(*field, text, longest, packs));
    }
    written
        .pairs
        .extend(common.k.map(|k| ("k".into(), k.to_string())));
    written.add(&common.options);
    written.add(&screen.own);
    written.add(&common.position);
    if common.unfolded != screen.wanted_folds() {
        let names = Some(common.unfolded.join("+")).filter(|names| !names.is_empty());
        written
            .pairs
            .push(("open".into(), names.unwrap_or("none".into())));
    }
    written.add(display);
    written
        .pairs
        .extend(common.hides_values.then(|| ("hide".into(), "1".into())));
    written
}

fn text_pairs(
    field: Field,
    text: &Text,
    longest: usize,
    packs: bool,
) -> impl Iterator<Item = (String, String)> {
    let key = field.key;
    let content = if text.len() > longest {
        Some((format!("{key}{PACKED}"), String::new()))
    } else {
        (**text != *field.default).then(|| {
            let plain = escape(text);
            let packed = (packs && text.len() > field.longest_plain).then(|| pack(text));
            let shorter = packed.filter(|packed| packed.len() + PACKED.len() < plain.len());
            shorter.map_or((key.into(), plain), |packed| {
                (format!("{key}{PACKED}"), packed)
            })
        })
    };
    let readings = text.readings();
    let readings =
        (!readings.is_empty()).then(|| (format!("{key}{READINGS}"), escape(&readings.to_string())));
    content.into_iter().chain(readings)
}

/// The names and the escaped values of a query.
pub fn split(query: &str) -> impl DoubleEndedIterator<Item = (&str, &str)> {
    query
        .split('&')
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")))
}

/// The field that a key is about, and what follows the field's own key in it.
fn field_of<'a>(screen: &AnyScreen, name: &'a str) -> Option<(Field, &'a str)> {
    screen.common.descriptor.fields.iter().find_map(|&field| {
        let rest = name.strip_prefix(field.key)?;
        ["", PACKED, READINGS]
            .contains(&rest)
            .then_some((field, rest))
    })
}

pub fn is_of_a_text(screen: &AnyScreen, name: &str) -> bool {
    field_of(screen, name).is_some()
}

pub fn has(screen: &AnyScreen, name: &str) -> bool {
    let (common, descriptor) = (&screen.common, screen.common.descriptor);
    match name {
        "k" => descriptor.order != Ownership::Absent,
        "open" => descriptor.parts.iter().any(|part| part.is_fold),
        "hide" => descriptor.can_hide_values,
        _ if common.options.has(name) => descriptor.word != Ownership::Absent,
        _ => is_of_a_text(screen, name) || common.position.has(name) || screen.own.has(name),
    }
}

/// Sets what the keys of `query` say, and describes each that could not be read. Keys that the screen lacks are
/// ignored.
pub fn read(screen: &mut AnyScreen, query: &str) -> Vec<String> {
    // Of a repeated key the last counts, and only that one is unpacked.
    let mut pairs: Vec<(&str, &str)> = Vec::new();
    for (name, value) in split(query).rev() {
        if has(screen, name) && pairs.iter().all(|seen| seen.0 != name) {
            pairs.push((name, value));
        }
    }
    // Readings belong to their texts, so they come after them.
    let (readings, others): (Vec<_>, Vec<_>) =
        pairs.iter().partition(|pair| pair.0.ends_with(READINGS));
    let wanted = screen.wanted_folds();
    let in_order = others.into_iter().chain(readings);
    let mut damage: Vec<String> = in_order
        .filter_map(|&(name, value)| read_pair(screen, name, value).err())
        .collect();
    if pairs.iter().all(|pair| pair.0 != "open") {
        screen.open_new_folds(&wanted);
    }
    damage.reverse();
    damage
}

fn read_pair(screen: &mut AnyScreen, name: &str, escaped: &str) -> Result<(), String> {
    let (value, is_whole) = unescape(escaped);
    let field = field_of(screen, name);
    let common = &mut screen.common;
    let read = match (field, name) {
        (Some((field, "")), _) => {
            common.subject.set(field, value.into());
            return is_whole
                .then_some(())
                .ok_or_else(|| format!("part of {name} is cut off or garbled"));
        }
        (Some((field, PACKED)), _) => {
            let (text, fault) = unpack(&value, MAX_TEXT);
            common.subject.set(field, text.into());
            return match fault {
                _ if value.is_empty() => Err(format!("{} was too long to be put in it", field.key)),
                Some(fault) => Err(format!("the compressed text of {} {fault}", field.key)),
                None => Ok(()),
            };
        }
        (Some((field, _)), _) => {
            let text = value
                .parse()
                .ok()
                .map(|readings| common.text(field).with(readings));
            text.map(|text| common.subject.set(field, text))
        }
        (None, "k") => value.parse().ok().map(|k| common.subject.k = Some(k)),
        (None, "open") => {
            common.unfolded = common.folds(&|fold| value.split(' ').any(|name| name == fold));
            Some(())
        }
        (None, "hide") => SWITCH
            .iter()
            .find(|switch| switch.0 == value)
            .map(|switch| common.hides_values = switch.1),
        (None, _) => (common.subject.options.read(name, &value))
            .or_else(|| common.position.read(name, &value))
            .or_else(|| screen.own.read(name, &value)),
    };
    read.ok_or_else(|| no_value(name, &value))
}

/// Reads the keys of something that is no screen.
pub fn read_keyed(keyed: &mut dyn AnyKeyed, query: &str) -> Vec<String> {
    let read = |(name, escaped): (&str, &str)| {
        let value = keyed.has(name).then(|| unescape(escaped).0)?;
        keyed
            .read(name, &value)
            .is_none()
            .then(|| no_value(name, &value))
    };
    split(query).filter_map(read).collect()
}

fn no_value(name: &str, value: &str) -> String {
    format!("“{}” is no value for {name}", clip(value, LONGEST_QUOTED))
}

/// Eight hexadecimal digits (FNV-1a) by which a link names something that is too long to repeat.
pub fn checksum(items: &mut dyn Iterator<Item = u32>) -> String {
    let mix = |sum: u32, item: u32| (sum ^ item).wrapping_mul(0x0100_0193);
    format!("{:08x}", items.fold(0x811c_9dc5, mix))
}
