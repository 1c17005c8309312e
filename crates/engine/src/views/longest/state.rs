//! The `longest` view's state: the size of the alphabet, the bound on h, and whether they are searched.

use crate::screen::{
    Change, Common, Descriptor, Key, Keyed, Lapse, Ownership, Part, SWITCH, ViewState,
};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Longest",
    route: "longest",
    purpose: "research",
    question: "",
    fields: &[],
    file_field: None,
    open_document: None,
    word: Ownership::Absent,
    order: Ownership::Absent,
    examples: &[],
    exports: &[],
    parts: &[
        Part::plain("family", "On three letters, without a search"),
        Part::plain("binary", "On two letters"),
    ],
    can_hide_values: false,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LongestState {
    letters: Option<u32>,
    h: Option<u32>,
    /// The search was started, and not stopped. A quick one needs no start.
    pub is_searching: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LongestAction {
    Limit {
        letters: u32,
        h: u32,
    },
    Search(bool),
    /// Turns to a page of the longest words.
    Turn(u64),
}

impl LongestState {
    /// The size of the alphabet, and the bound on h.
    pub fn limits(&self) -> (u32, u32) {
        (self.letters.unwrap_or(3), self.h.unwrap_or(6))
    }
}

impl Keyed for LongestState {
    const KEYS: &[Key<Self>] = &[
        optional!("letters", letters),
        optional!("h", h),
        choice!("search", is_searching, SWITCH),
    ];
}

impl ViewState for LongestState {
    type Action = LongestAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(_: &LongestAction) -> Change {
        Change::Detail
    }

    fn apply(&mut self, action: LongestAction, Common { position, .. }: &mut Common) {
        match action {
            LongestAction::Limit { letters, h } => {
                *self = Self {
                    letters: Some(letters),
                    h: Some(h),
                    is_searching: false,
                };
                position.page = None;
            }
            LongestAction::Search(is_searching) => self.is_searching = is_searching,
            LongestAction::Turn(page) => position.page = Some(page).filter(|&page| page > 0),
        }
    }

    fn lapse(&mut self, _: Lapse) {}

    fn has_part(&self, name: &str, _: &Common) -> bool {
        name != "family" || self.limits().0 == 3
    }
}
