//! The `compare` view's state: which list of subwords is turned to another page, and the pair that its tab opens on.

use piecewise_input::text::Text;

use crate::screen::{
    Change, Common, Descriptor, Example, Handover, Key, Keyed, Lapse, Ownership, Part, Subject, T,
    U, V, ViewState, W,
};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Compare",
    route: "compare",
    purpose: "see the congruence",
    question: "Do $u$ and $v$ have the same subwords up to length $k$? If not, which one tells them apart?",
    fields: &[U, V, T, W],
    file_field: Some(U),
    open_document: None,
    word: Ownership::Shared,
    order: Ownership::Shared,
    examples: EXAMPLES,
    exports: &["The tree of subwords"],
    parts: &[
        Part::plain("trial", "Try your own"),
        Part::fold("subwords", "Their subwords"),
        Part::fold("superword", "A common superword"),
        Part::fold("embeddings", "One in the other"),
        Part::fold("sides", "Side distances"),
        Part::fold("laws", "The laws"),
        Part::fold("shuffles", "Shuffles"),
    ],
    can_hide_values: true,
};

const EXAMPLES: &[Example] = &[
    ("`ABAB` and `AABB`", "u=ABAB&v=AABB&k=2"),
    ("three letters", "u=ABCAB&v=BACBA&k=1"),
    ("one inside the other", "u=SIMON&v=STIMULATION&k=1&t=SIN"),
    ("hard to tell apart", "u=(ab)^6&v=(ba)^6&k=6"),
];

/// What the tab opens on if no word was typed. They are congruent at the default order and part at the next, where
/// the tree has all four marks.
const EXAMPLE_U: &str = "ABAB";
const EXAMPLE_V: &str = "ABBA";

/// Opens two words, spelt for the default options, at an order.
pub fn open([u, v]: [Text; 2], k: u32) -> Handover {
    Handover {
        texts: vec![(U, u), (V, v)],
        ..Handover::new(&DESCRIPTOR, format!("k={k}"))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CompareState {
    /// The length whose lists of subwords are turned to the position's page.
    pub length: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum CompareAction {
    Turn { length: usize, page: u64 },
}

impl Keyed for CompareState {
    const KEYS: &[Key<Self>] = &[optional!("length", length)];
}

impl ViewState for CompareState {
    type Action = CompareAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(_: &CompareAction) -> Change {
        Change::Detail
    }

    fn apply(&mut self, CompareAction::Turn { length, page }: CompareAction, common: &mut Common) {
        self.length = Some(length);
        common.position.page = Some(page).filter(|&page| page > 0);
    }

    fn lapse(&mut self, lapse: Lapse) {
        if matches!(lapse, Lapse::Edited | Lapse::Replaced) {
            self.length = None;
        }
    }

    fn enter(&mut self, subject: &mut Subject, as_left: Option<&Subject>) {
        let had_example = as_left.is_some_and(|left| left.is_example);
        if subject.wants_example(as_left) && (had_example || subject.is_untouched(V)) {
            subject.show_example(EXAMPLE_U);
            if !had_example {
                subject.set(V, EXAMPLE_V.into());
            }
        } else if had_example && **subject.text(V) == *EXAMPLE_V {
            subject.reset(V);
        }
    }

    fn has_part(&self, name: &str, common: &Common) -> bool {
        match name {
            "trial" => true,
            _ if common.hides_values => false,
            // These two belong to Paper, and stand here only for a link that asks for them.
            "laws" | "shuffles" => common.unfolded.contains(&name) || self.wants_fold(name, common),
            _ => true,
        }
    }

    fn wants_fold(&self, name: &str, common: &Common) -> bool {
        match name {
            "subwords" => common.position.from.or(self.length).is_some(),
            "shuffles" => !common.is_untouched(W),
            _ => false,
        }
    }
}
