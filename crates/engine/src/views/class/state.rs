//! The `class` view's state: the fields for required and forbidden subwords, the place in the walk, and the order that
//! its tab suggests.

use piecewise_core::theory;
use piecewise_input::recognition::Wanted;
use piecewise_input::text::Text;

use super::walk::Picked;
use crate::screen::{
    Change, Common, Descriptor, Example, Field, Key, Keyed, Lapse, Ownership, Part, Subject, U,
    ViewState,
};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Class",
    route: "class",
    purpose: "see the congruence",
    question: "Which words have the same subwords as $u$, up to length $k$? They are its *class*.",
    fields: &[U, REQUIRED, FORBIDDEN],
    file_field: Some(U),
    open_document: None,
    word: Ownership::Shared,
    order: Ownership::Shared,
    examples: EXAMPLES,
    exports: &["The walk", "The nested classes", "The arches"],
    parts: &[
        Part::plain("map", "The walk through the classes"),
        Part::plain("nest", "The class of u as k grows"),
        Part::fold("members", "More members of the class"),
        Part::fold("walk", "Insert and remove letters"),
        Part::fold("normal", "The way to the normal form"),
        Part::fold("definition", "Pin u down"),
    ],
    can_hide_values: false,
};

const EXAMPLES: &[Example] = &[
    ("16 classes", "u=ABBABA&k=2"),
    ("68 classes", "u=ABBBABAAB&k=3"),
    ("three letters", "u=BBCBAAC&k=1"),
    ("the paper’s example", "u=ABBACCBCCABAABC&k=4"),
    ("reduced, yet not alone", "u=CAACBABA&k=3"),
    ("letters that commute", "u=CBACBACBA&k=2"),
    (
        "pinning `ABBA` down",
        "u=ABBA&k=3&must=AA, BB&never=AAA, BBB, AAB, BAA",
    ),
];

/// The lists of subwords that a word must have, and must not.
pub const REQUIRED: Field = Field::new("must", "", Wanted::Word);
pub const FORBIDDEN: Field = Field::new("never", "", Wanted::Word);

/// The letters that are looked at to suggest an order.
const LONGEST_FOR_SUGGESTION: usize = 200;

/// What the tab opens on if no word was typed. At k = 2 its walk ends with two loops.
const EXAMPLE: &str = "ABBABA";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ClassState {
    /// How many letters the walk has read, unless that is all of them.
    pub read: Option<usize>,
    /// The class whose members are shown, unless it is the one that the walk is in.
    pub picked: Option<Picked>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ClassAction {
    /// The word was changed within its class.
    Move(Text),
    ReadUpTo(usize),
    /// Picks a class by its name.
    Pick(String),
}

impl Keyed for ClassState {
    const KEYS: &[Key<Self>] = &[
        optional!("read", read),
        Key {
            name: "class",
            write: |state| match &state.picked {
                Some(Picked::Named(name)) => Some(name.clone()),
                _ => None,
            },
            read: |state, name| {
                state.picked = Some(Picked::Named(name.into()));
                Some(())
            },
        },
        Key {
            name: "pick",
            write: |state| match state.picked {
                Some(Picked::Place(place)) => Some(place.to_string()),
                _ => None,
            },
            read: |state, place| {
                place
                    .parse()
                    .ok()
                    .map(|place| state.picked = Some(Picked::Place(place)))
            },
        },
    ];
}

impl ViewState for ClassState {
    type Action = ClassAction;

    const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

    fn change(action: &ClassAction) -> Change {
        match action {
            ClassAction::Move(_) => Change::Edit,
            ClassAction::ReadUpTo(_) | ClassAction::Pick(_) => Change::Detail,
        }
    }

    fn apply(&mut self, action: ClassAction, common: &mut Common) {
        match action {
            // The page of letters stays in sight.
            ClassAction::Move(text) => {
                common.subject.set(U, text);
                common.position.step = None;
                *self = Self::default();
            }
            ClassAction::ReadUpTo(read) => (self.read, self.picked) = (Some(read), None),
            ClassAction::Pick(class) => self.picked = Some(Picked::Named(class)),
        }
    }

    fn lapse(&mut self, lapse: Lapse) {
        match lapse {
            Lapse::Moved | Lapse::Hiding => {}
            Lapse::Order => self.picked = None,
            Lapse::Edited | Lapse::Replaced => *self = Self::default(),
        }
    }

    /// Suggests k = ρ − 1, if no k was chosen: there the class is infinite, yet few letters can be inserted or
    /// removed.
    fn enter(&mut self, subject: &mut Subject, as_left: Option<&Subject>) {
        if subject.wants_example(as_left) {
            subject.show_example(EXAMPLE);
        }
        let suggested = || {
            let word = subject.start_of_word(LONGEST_FOR_SUGGESTION)?;
            let letters =
                (word.length() <= LONGEST_FOR_SUGGESTION.into()).then(|| word.letters())??;
            Some(theory::rho(&letters).max(2) - 1).filter(|&k| k != 2)
        };
        let same_word = as_left.filter(|left| left.typed_word() == subject.typed_word());
        subject.k = subject
            .k
            .or_else(|| same_word.map_or_else(suggested, |left| left.k));
    }

    fn wants_fold(&self, name: &str, common: &Common) -> bool {
        match name {
            "walk" => common.position.from.is_some(),
            "normal" => common.position.step.is_some(),
            "definition" => !(common.is_untouched(REQUIRED) && common.is_untouched(FORBIDDEN)),
            _ => false,
        }
    }
}
