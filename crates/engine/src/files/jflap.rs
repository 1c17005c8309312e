//! JFLAP's finite automata, turned into AT&T text, which is short enough for a link.

use roxmltree::{Document, Node};
use unicode_segmentation::UnicodeSegmentation;

use super::att::{self, Labels};

pub fn is_jflap(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.contains("<structure")
}

fn field<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    let child = node.children().find(|child| child.has_tag_name(name))?;
    Some(child.text().unwrap_or_default())
}

/// The labels that a transition stands for: `a,b` and `[a-c]` are choices.
fn choices(read: &str) -> Vec<String> {
    let parts: Vec<&str> = read.split(',').map(str::trim).collect();
    match read.as_bytes() {
        [] => vec![att::EMPTY.into()],
        &[b'[', low, b'-', high, b']'] if low < high => (low..=high)
            .map(|c| att::label(&char::from(c).to_string()).into())
            .collect(),
        _ if parts.contains(&"") => vec![att::label(read).replace(char::is_whitespace, "␣")],
        _ => parts
            .iter()
            .map(|part| part.replace(char::is_whitespace, "␣"))
            .collect(),
    }
}

/// The automaton, and the likelier meaning of its long labels: words, if they are made of letters
/// that also stand alone.
pub fn convert(text: &str) -> Result<(String, Labels), String> {
    let document = Document::parse(text.trim_start())
        .map_err(|error| format!("This JFLAP file is damaged: {error}."))?;
    let kind = field(document.root_element(), "type")
        .unwrap_or_default()
        .trim();
    if kind != "fa" {
        let kind = crate::display::clip(kind, 20);
        return Err(format!(
            "This JFLAP file is of the type “{kind}”. Only finite automata are read."
        ));
    }
    let all = |name: &'static str| {
        document
            .descendants()
            .filter(move |node| node.has_tag_name(name))
    };
    let number = |id: Option<&str>| {
        id.and_then(|id| id.trim().parse::<u32>().ok())
            .ok_or("This JFLAP file is damaged: a state's number is missing.")
    };
    let marked = |mark: &'static str| {
        let states = all("state").filter(move |&state| field(state, mark).is_some());
        states.map(|state| number(state.attribute("id")))
    };
    let start = marked("initial")
        .next()
        .ok_or("This automaton has no initial state. Mark one in JFLAP.")??;
    let mut lines = vec![format!("{start} {start} {}", att::EMPTY)];
    let mut labels = std::collections::BTreeSet::new();
    for transition in all("transition") {
        let (from, to) = (
            number(field(transition, "from"))?,
            number(field(transition, "to"))?,
        );
        for label in choices(field(transition, "read").unwrap_or_default()) {
            lines.push(format!("{from} {to} {label}"));
            labels.insert(label);
        }
    }
    for state in marked("final") {
        lines.push(state?.to_string());
    }
    let is_word = |label: &String| {
        label.graphemes(true).count() > 1
            && label.graphemes(true).all(|letter| labels.contains(letter))
    };
    let meaning = if labels.iter().any(is_word) {
        Labels::Words
    } else {
        Labels::Letters
    };
    Ok((lines.join("\n"), meaning))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(kind: &str, reads: &[&str]) -> String {
        let transition =
            |read: &&str| format!("<transition><from>4</from><to>0</to>{read}</transition>");
        format!(
            "<?xml version=\"1.0\"?><!--x--><structure>&#13;<type>{kind}</type><automaton>\
             <state id=\"0\"><final/></state><state id=\"4\"><initial/></state>{}</automaton></structure>",
            reads.iter().map(transition).collect::<String>()
        )
    }

    #[test]
    fn labels_are_letters_choices_words_or_empty() {
        for (reads, expression) in [
            (&["<read>a</read>", "<read/>"][..], "a?"),
            (&["<read>0, 1</read>", "<read>[a-c]</read>"], "[01abc]"),
            (&["<read>&lt;</read>", "<read>,</read>"], r"<|\symbol{44}"),
            (
                &["<read>on</read>", "<read>off</read>"],
                r"\letter{on}|\letter{off}",
            ),
            (&["<read>a</read>", "<read>aa</read>"], "a|aa"),
            (&["<read>[ -!]</read>"], r"\symbol{32}|\symbol{33}"),
        ] {
            let (text, labels) = convert(&file("fa", reads)).unwrap();
            let language = att::Machine::read(&text)
                .unwrap()
                .language(labels, &[], usize::MAX);
            assert_eq!(language, expression.parse(), "{text}");
        }
    }

    #[test]
    fn other_files_are_refused_with_the_cause() {
        for (text, cause) in [
            (file("pda", &[]), "“pda”"),
            (
                file("fa", &[]).replace("<initial/>", ""),
                "no initial state",
            ),
            (file("fa", &[])[..90].into(), "damaged"),
            ("<a>".repeat(100_000), "damaged"),
        ] {
            assert!(convert(&text).unwrap_err().contains(cause), "{cause}");
        }
    }
}
