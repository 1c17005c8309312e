//! What a key or a swipe asks for, and the list of the components that can go on or back.
//!
//! The shell alone listens, in `shell/keys.rs`. A component calls [`use_moves`], and is offered each move for as long
//! as it is mounted.

use std::cell::RefCell;

use yew::prelude::*;

/// A presenter's request. A player may take a page to be several of its steps.
#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    StepOn,
    StepBack,
    PageOn,
    PageBack,
    First,
    Last,
}

impl Move {
    pub fn of_key(event: &KeyboardEvent) -> Option<Self> {
        Some(match event.key().as_str() {
            "ArrowRight" | "ArrowDown" => Self::StepOn,
            "ArrowLeft" | "ArrowUp" => Self::StepBack,
            " " if event.shift_key() => Self::PageBack,
            "PageDown" | " " => Self::PageOn,
            "PageUp" => Self::PageBack,
            "Home" => Self::First,
            "End" => Self::Last,
            _ => return None,
        })
    }

    pub fn is_forward(self) -> bool {
        matches!(self, Self::StepOn | Self::PageOn | Self::Last)
    }

    /// Offers it to the components, and says whether one of them made it.
    pub fn offer(self) -> bool {
        HANDLERS
            .with_borrow(Clone::clone)
            .iter()
            .any(|handle| handle.emit(self))
    }
}

thread_local! {
    static HANDLERS: RefCell<Vec<Callback<Move, bool>>> = const { RefCell::new(Vec::new()) };
}

/// Offers each move to `handle`, which says whether it made it.
#[hook]
pub fn use_moves(handle: Callback<Move, bool>) {
    use_effect_with(handle, |handle| {
        let handle = handle.clone();
        HANDLERS.with_borrow_mut(|all| all.push(handle.clone()));
        move || HANDLERS.with_borrow_mut(|all| all.retain(|other| *other != handle))
    });
}

/// The character that a key stands for as a shortcut, in lower case. That is the one that it types if that is a Latin
/// letter, `?` or `/`. Otherwise it is the one in its place on an American keyboard, since other layouts have no Latin
/// letters, or need Shift for their digits.
pub fn shortcut_of(key: &str, code: &str) -> Option<char> {
    let typed: char = key.parse().ok()?;
    let in_place = match code {
        _ if typed.is_ascii_alphanumeric() || "?/".contains(typed) => None,
        "Period" => Some('.'),
        "Slash" if !typed.is_ascii() => Some('/'),
        _ if !typed.is_ascii() && code.starts_with("Key") => code.chars().next_back(),
        _ => code
            .strip_prefix("Digit")
            .and_then(|digit| digit.parse().ok()),
    };
    Some(in_place.unwrap_or(typed).to_ascii_lowercase())
}

#[cfg(test)]
mod tests {
    use super::shortcut_of;

    #[test]
    fn a_shortcut_is_what_a_key_types_or_else_its_place() {
        for (layout, key, code, expected) in [
            ("Greek", "π", "KeyP", Some('p')),
            ("Russian", "И", "KeyB", Some('b')),
            ("Russian", "ю", "Period", Some('.')),
            ("AZERTY", "é", "Digit2", Some('2')),
            ("AZERTY", "&", "Digit1", Some('1')),
            ("AZERTY", "?", "KeyM", Some('?')),
            ("German", "/", "Digit7", Some('/')),
            ("Dvorak", "p", "KeyR", Some('p')),
            ("Dvorak", ".", "KeyE", Some('.')),
            ("any", "Enter", "Enter", None),
        ] {
            assert_eq!(shortcut_of(key, code), expected, "{layout}: {key}");
        }
    }
}
