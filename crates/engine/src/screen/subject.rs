//! What a view is about: its texts, how to read them, and the order k.

use piecewise_core::Word;
use piecewise_core::internal::read_within;
use piecewise_core::notation::Options;
use piecewise_input::readings::RECIPE;
use piecewise_input::recipes::Recipe;
use piecewise_input::recognition::{Context, Wanted};
use piecewise_input::strings::boundary_up_to;
use piecewise_input::text::Text;

use super::key::{Key, Keyed};
use crate::query::Inputs;

/// A text that the user types. Several views may have the same field, each with a text of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    /// Its key in links.
    pub key: &'static str,
    /// Its text where a link gives none. A field that starts with a text is what its view is about: editing it
    /// forgets the place in the view. One that starts empty is secondary, and opening an example clears it.
    pub default: &'static str,
    /// What its text is read as.
    pub wanted: Wanted,
    /// In bytes. A link compresses a longer text, where that makes it shorter.
    pub longest_plain: usize,
}

/// The word. It starts as the running example of the paper.
pub const U: Field = Field::new("u", "ABBACCBCCABAABC", Wanted::Word);
/// The word that u is compared with.
pub const V: Field = Field::new("v", "ABBACBCCABAABC", Wanted::Word);
/// A word to try as a subword of u and v.
pub const T: Field = Field::new("t", "", Wanted::Word);
/// A word to try as a shuffle of u and v.
pub const W: Field = Field::new("w", "", Wanted::Word);
/// Letters of the alphabet, beyond those that occur.
pub const ALPHABET: Field = Field::new("alphabet", "", Wanted::Word);

impl Field {
    pub const fn new(key: &'static str, default: &'static str, wanted: Wanted) -> Self {
        Self {
            key,
            default,
            wanted,
            longest_plain: 2000,
        }
    }

    pub fn is_list(self) -> bool {
        self.wanted == Wanted::List
    }

    pub fn is_secondary(self) -> bool {
        self.default.is_empty()
    }
}

/// A word's text together with how it is read. A word goes from one view to another only in this form.
#[derive(Clone, Debug, PartialEq)]
pub struct TypedWord {
    pub text: Text,
    pub options: Options,
}

impl TypedWord {
    /// A word that the program has spelt, for the default options.
    pub fn spelt(text: &str) -> Self {
        Self {
            text: text.into(),
            options: Options::default(),
        }
    }
}

impl Default for TypedWord {
    fn default() -> Self {
        Self::spelt(U.default)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Subject {
    pub(crate) texts: Vec<(Field, Text)>,
    pub options: Options,
    pub k: Option<u32>,
    /// u is the view's own example, which no other view gets to see. Editing it makes it the user's word.
    pub is_example: bool,
    /// The user's word, if an example took its place. No link holds it.
    pub set_aside: Option<TypedWord>,
}

impl Keyed for Options {
    const KEYS: &[Key<Self>] = &[
        choice!("case", ignore_case, [("keep", false), ("ignore", true)]),
        choice!("spaces", keep_spaces, [("skip", false), ("keep", true)]),
        choice!("notation", literal, [("on", false), ("off", true)]),
        choice!("split", separated, [("characters", false), ("items", true)]),
    ];
}

impl Subject {
    pub fn new(fields: &[Field]) -> Self {
        Self {
            texts: fields
                .iter()
                .map(|&field| (field, field.default.into()))
                .collect(),
            options: Options::default(),
            k: None,
            is_example: false,
            set_aside: None,
        }
    }

    /// `None` if the view has no such field.
    pub fn get(&self, field: Field) -> Option<&Text> {
        let entry = self.texts.iter().find(|entry| entry.0.key == field.key);
        entry.map(|entry| &entry.1)
    }

    pub fn text(&self, field: Field) -> &Text {
        self.get(field)
            .expect("a view reads only the fields that its descriptor lists")
    }

    /// It does nothing if the view has no such field.
    pub fn set(&mut self, field: Field, text: Text) {
        self.is_example &= field != U;
        if let Some(entry) = self.texts.iter_mut().find(|entry| entry.0 == field) {
            entry.1 = text;
        }
    }

    /// Puts a field's default back.
    pub fn reset(&mut self, field: Field) {
        self.set(field, field.default.into());
    }

    pub fn is_untouched(&self, field: Field) -> bool {
        **self.text(field) == *field.default
    }

    pub fn typed_word(&self) -> TypedWord {
        TypedWord {
            text: self.text(U).clone(),
            options: self.options,
        }
    }

    pub fn set_word(&mut self, word: TypedWord) {
        self.set(U, word.text);
        self.options = word.options;
    }

    /// Shows an example in the place of u, and sets u aside if the user gave it.
    pub fn show_example(&mut self, example: &str) {
        if !self.is_example && self.typed_word() != TypedWord::default() {
            self.set_aside = Some(self.typed_word());
        }
        self.set_word(TypedWord::spelt(example));
        self.is_example = true;
    }

    /// Whether a view may open on its example: no word was given, and the view was not left on the default one.
    pub fn wants_example(&self, as_left: Option<&Self>) -> bool {
        self.typed_word() == TypedWord::default() && as_left.is_none_or(|left| left.is_example)
    }

    /// The word that the first `most` bytes of u's text give, if they give one.
    pub fn start_of_word(&self, most: usize) -> Option<Word> {
        let text = self.text(U);
        let end = boundary_up_to(text, most);
        let readings = text.readings();
        if readings.has(&RECIPE) {
            let recipe = Recipe::read(text, false)
                .ok()
                .filter(|recipe| recipe.size().is_ok_and(|size| size <= most))?;
            return recipe.text().parse().ok();
        }
        let start = readings.prepare(&text[..end]);
        // A reading may need the end of the text.
        let is_reliable = end == text.len() || readings.is_empty() || readings == readings.shared();
        read_within(&start, readings.options(self.options), most)
            .ok()
            .filter(|_| is_reliable)
    }

    /// A text as it is to be read. A word with no reading of its own has the same kind of letters
    /// as u, with which it is compared.
    pub fn input(&self, field: Field) -> Text {
        let text = self.text(field);
        match self.get(U) {
            Some(u) if text.readings().is_empty() && field.wanted == Wanted::Word => {
                text.with(u.readings().shared())
            }
            _ => text.clone(),
        }
    }

    /// Some fields, to ask about.
    pub fn inputs(&self, fields: &[Field]) -> Inputs {
        Inputs {
            texts: fields.iter().map(|&field| self.input(field)).collect(),
            options: self.options,
        }
    }

    /// u, to ask about.
    pub fn word(&self) -> Inputs {
        self.inputs(&[U])
    }

    /// The order, in the views that always have one.
    pub fn order(&self) -> u32 {
        self.k.unwrap_or(2)
    }

    /// What the recogniser may know about a text for this field, beside the text.
    pub fn context(&self, field: Field) -> Context<'_> {
        Context {
            options: self.options,
            alphabet: self.get(ALPHABET).map_or("", |letters| letters),
            ..Context::new(field.wanted)
        }
    }
}
