//! What becomes of a text that is pasted, opened or given to the command, once it is recognised.
//!
//! The page and the command call [`pasted`] or [`opened`], and put the result into the state.

use piecewise_core::internal::is_notation;

use crate::files::att::Labels;
use crate::files::{automata, sequences};
use crate::readings::{FOREIGN, Guess, LOOK_ALIKES, PLAIN, Readings, VERBATIM};
use crate::recognition::{Context, Recognition, TextKind, Wanted, recognise};
use crate::text::Text;

/// A text with its likely readings, as what it was recognised to be.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Word(Text),
    List(Text),
    Expression(Text),
    /// As AT&T text.
    Automaton(Text, Labels),
}

impl Content {
    /// A text as it stands, for a place that wants one.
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

#[derive(Debug, PartialEq)]
pub struct Import {
    pub content: Content,
    pub recognition: Recognition,
    /// What was left out, where that cannot be undone.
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

pub fn pasted(text: Text, context: Context) -> Result<Import, Refusal> {
    let recognition = recognise(&text, context);
    import(text, recognition, context.wanted)
}

/// `text` is a file's whole content. It is owned, so that a genome is cut down in its own memory.
pub fn opened(text: String, context: Context) -> Result<Import, Refusal> {
    if text.is_empty() || (text.trim().is_empty() && !context.options.keep_spaces) {
        return Err("This file is empty. The empty word is written ε."
            .to_owned()
            .into());
    }
    let recognition = recognise(&text, context);
    if let TextKind::Sequence(format) = recognition.kind {
        let sequence = Text::from(sequences::into_sequence(text, format)?);
        return Ok(Import {
            content: Content::Word(verbatim(sequence, context)),
            remark: Some(format!(
                "This is in the {} format. Its sequence was taken.",
                format.name()
            )),
            recognition: Recognition {
                guess: Guess::default(),
                ..recognition
            },
        });
    }
    let text = match recognition.kind {
        TextKind::Expression => Text::from(text.trim()),
        _ => text.into(),
    };
    let mut found = import(text, recognition, context.wanted)?;
    if let Content::Word(text) = &mut found.content {
        *text = verbatim(text.clone(), context);
    }
    Ok(found)
}

/// In a file, a parenthesis is far more often prose than notation.
fn verbatim(text: Text, context: Context) -> Text {
    let readings = text.readings();
    let is_plain = readings.without(&LOOK_ALIKES).is_empty();
    match is_plain && !context.options.literal && text.contains(is_notation) {
        true => text.with(readings.and(&VERBATIM)),
        false => text,
    }
}

fn import(text: Text, recognition: Recognition, wanted: Wanted) -> Result<Import, Refusal> {
    let refuse = |message: String| Refusal {
        message,
        as_letters: Some(text.with(Readings::default().and(&PLAIN))),
    };
    let read = text.with(recognition.guess.likely);
    let content = match recognition.kind {
        TextKind::Document(document) => return Err(refuse(document.refusal(wanted))),
        TextKind::Automaton(format) => automata::convert(&text, format).map_err(refuse)?,
        TextKind::Expression => Content::new(read, Wanted::Language),
        TextKind::List => Content::List(read),
        TextKind::Word | TextKind::Lines | TextKind::WordWithOperators | TextKind::Sequence(_) => {
            Content::Word(read)
        }
    };
    Ok(Import {
        content,
        recognition,
        remark: None,
    })
}

/// Why a text in a field gets no value, if it was refused when it was pasted and has not been edited into
/// something that is read. Queries ask this, so the refusal also holds in a worker and after a reload.
pub fn standing_refusal(text: &Text, wanted: Wanted) -> Option<String> {
    let is_refused = text.readings().has(&FOREIGN);
    let outcome = is_refused.then(|| pasted(text.clone(), Context::new(wanted)))?;
    outcome.err().map(|refusal| refusal.message)
}
