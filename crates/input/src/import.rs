//! Reads a text as what it was recognised to be: a word, a list, an expression or an automaton.
//!
//! The page and the command call [`pasted`] or [`opened`], and put the result into the state.

use piecewise_core::internal::is_notation;

use crate::files::att::Labels;
use crate::files::automata::{self, Converted};
use crate::files::sequences;
use crate::readings::{Guess, LOOK_ALIKES, PLAIN, REFUSED, Readings, VERBATIM, unfenced};
use crate::recognition::{Context, Recognition, TextKind, Wanted, recognise};
use crate::text::Text;

/// What a text was read as. Each [`Text`] carries the readings that are likely for it.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Word(Text),
    List(Text),
    Expression(Text),
    /// As AT&T text.
    Automaton(Text, Labels),
}

impl Content {
    /// Takes a text for what is `wanted`, without recognising it.
    pub fn new(text: Text, wanted: Wanted) -> Self {
        match wanted {
            Wanted::Word => Self::Word(text),
            Wanted::List => Self::List(text),
            Wanted::Language => Self::Expression(text),
        }
    }

    pub fn readings(&self) -> Readings {
        match self {
            Self::Word(text) | Self::List(text) | Self::Expression(text) => text.readings(),
            Self::Automaton(..) => Readings::default(),
        }
    }
}

/// A text that was read, with what there is to tell the user about it.
#[derive(Debug, PartialEq)]
pub struct Import {
    pub content: Content,
    pub recognition: Recognition,
    /// Says what was left out of a file, if that cannot be undone.
    pub remark: Option<String>,
}

/// Why a text gets no value.
#[derive(Debug, PartialEq)]
pub struct Refusal {
    pub message: String,
    /// The text as it is read if the user says that these are letters. An empty or damaged file has none.
    pub as_letters: Option<Text>,
}

impl From<String> for Refusal {
    fn from(message: String) -> Self {
        Self {
            message,
            as_letters: None,
        }
    }
}

/// Recognises and reads a text that is pasted, or given to the command as an argument.
pub fn pasted(text: Text, context: Context) -> Result<Import, Refusal> {
    let recognition = recognise(&text, context);
    let content = read(text, &recognition, context.wanted)?;
    Ok(Import {
        content,
        recognition,
        remark: None,
    })
}

/// Recognises and reads a file's whole text. It is owned, so that a genome is cut down in its own memory.
pub fn opened(text: String, context: Context) -> Result<Import, Refusal> {
    if text.is_empty() || (text.trim().is_empty() && !context.options.keep_spaces) {
        return Err("This file is empty. The empty word is written ε."
            .to_owned()
            .into());
    }
    let text = unfenced(&text).unwrap_or(text);
    let mut recognition = recognise(&text, context);
    let (text, remark) = match recognition.kind {
        TextKind::Sequence(format) => {
            // Only the sequence is kept, so no reading is needed to find it again.
            recognition.guess = Guess::default();
            let remark = format!(
                "This is in the {} format. Its sequence was taken.",
                format.name()
            );
            (sequences::into_sequence(text, format)?, Some(remark))
        }
        TextKind::Expression => (text.trim().into(), None),
        _ => (text, None),
    };
    let content = match read(text.into(), &recognition, context.wanted)? {
        Content::Word(text) => Content::Word(verbatim(text, context)),
        content => content,
    };
    Ok(Import {
        content,
        recognition,
        remark,
    })
}

/// Makes every character of a file's word a letter, since a parenthesis there is far more often prose than notation.
fn verbatim(text: Text, context: Context) -> Text {
    let readings = text.readings();
    let is_plain = readings.without(&LOOK_ALIKES).is_empty();
    match is_plain && !context.options.literal && text.contains(is_notation) {
        true => text.with(readings.and(&VERBATIM)),
        false => text,
    }
}

fn read(text: Text, recognition: &Recognition, wanted: Wanted) -> Result<Content, Refusal> {
    let refuse = |message: String| Refusal {
        message,
        as_letters: Some(text.with(Readings::default().and(&PLAIN))),
    };
    let with_readings = text.with(recognition.guess.likely);
    Ok(match recognition.kind {
        TextKind::Document(document) => return Err(refuse(document.refusal(wanted))),
        TextKind::Automaton(format) => {
            match automata::convert(&recognition.guess.likely.prepare(&text), format)
                .map_err(refuse)?
            {
                Converted::Automaton(text, labels) => Content::Automaton(text.into(), labels),
                Converted::Expression(text) => Content::Expression(text.into()),
            }
        }
        TextKind::Expression => Content::Expression(with_readings),
        TextKind::List => Content::List(with_readings),
        TextKind::Word | TextKind::Lines | TextKind::WordWithOperators | TextKind::Sequence(_) => {
            Content::Word(with_readings)
        }
    })
}

/// The refusal of a pasted text, if that still holds: the user may since have edited it into something that is read.
/// Queries ask this, so that the refusal also holds in a worker and after a reload.
pub fn standing_refusal(text: &Text, wanted: Wanted) -> Option<String> {
    let is_refused = text.readings().has(&REFUSED);
    let outcome = is_refused.then(|| pasted(text.clone(), Context::new(wanted)))?;
    outcome.err().map(|refusal| refusal.message)
}
