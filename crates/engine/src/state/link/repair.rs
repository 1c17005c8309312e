//! Repairs links that mail, chat and course platforms have damaged.
//!
//! The page calls [`open`] on its address. A fault that no sound link can have is repaired at once; for any other the
//! repair is only offered.

use percent_encoding::percent_decode_str;

use super::read_over;
use crate::screen::AnyKeyed;
use crate::state::State;
use crate::views::View;
use crate::views::learn::work::Work;

/// A link as the page opens it.
pub struct Opened {
    pub state: State,
    pub notes: Notes,
}

#[derive(Debug, Default, PartialEq)]
pub struct Notes {
    /// The faults that were mended, since the link could not have been meant so.
    pub repairs: Vec<&'static str>,
    /// A repair for a link that is also valid as it stands.
    pub offer: Option<Offer>,
    /// Each part that could not be read.
    pub unread: Vec<String>,
}

#[derive(Debug, PartialEq)]
pub struct Offer {
    pub fault: &'static str,
    pub fragment: String,
}

/// A fault, and the fragment without it if the fragment has it.
type Repair = (&'static str, fn(&str) -> Option<String>);

const CERTAIN: [Repair; 5] = [
    ("it was pasted twice", last_copy),
    ("its signs were escaped once too often", unescaped_signs),
    ("it was escaped for HTML", unescaped_html),
    ("a tracking code was added", |link| {
        without_second_query(link, |key| key.starts_with("utm_") || key.ends_with("clid"))
    }),
    ("its view was in capitals", lowered_route),
];
const LIKELY: [Repair; 3] = [
    ("it seems to be encoded twice", decoded_values),
    ("something seems to be added at its end", |link| {
        without_second_query(link, |key| key.len() > 1)
    }),
    ("it ends in punctuation", without_punctuation),
];

/// Opens a link in a tab that has this state.
pub fn open(state: &State, fragment: &str) -> Opened {
    let (mut fragment, mut repairs) = (fragment.to_owned(), Vec::new());
    for (fault, repair) in CERTAIN {
        if let Some(repaired) = repair(&fragment) {
            fragment = repaired;
            repairs.push(fault);
        }
    }
    let offer = LIKELY.iter().find_map(|&(fault, repair)| {
        Some(Offer {
            fault,
            fragment: repair(&fragment)?,
        })
    });
    let (state, unread) = read_over(state, &fragment);
    Opened {
        state,
        notes: Notes {
            repairs,
            offer,
            unread,
        },
    }
}

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into()
}

/// The page's own links escape a `/` in a text, so one that follows a `#` starts a fragment.
fn last_copy(link: &str) -> Option<String> {
    let starts = View::ALL
        .iter()
        .flat_map(|view| ["#/", "%23/"].map(|mark| (mark, format!("{mark}{}", view.route()))));
    let found = starts
        .filter_map(|(mark, start)| Some(link.rfind(&start).filter(|&at| at > 0)? + mark.len()));
    Some(format!("#/{}", &link[found.max()?..]))
}

fn unescaped_signs(link: &str) -> Option<String> {
    (!link.contains('=') && decoded(link).contains('=')).then(|| decoded(link))
}

fn unescaped_html(link: &str) -> Option<String> {
    let entities = ["&amp;", "&amp%3B", "&#38;", "&#038;", "&#x26;"];
    let once = entities
        .iter()
        .fold(link.to_owned(), |link, entity| link.replace(entity, "&"));
    // Each platform that it passed through may have escaped it again.
    (once != link).then(|| once.replace("&amp;", "&").replace("&amp;", "&"))
}

/// Some programs add their own keys after a `?`, without looking whether there is one already.
fn without_second_query(link: &str, is_foreign: fn(&str) -> bool) -> Option<String> {
    let (own, added) = link.rsplit_once('?').filter(|(own, _)| own.contains('?'))?;
    let (key, _) = added.split_once('=')?;
    let is_key = key
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    (is_key && is_foreign(key)).then(|| own.into())
}

fn lowered_route(link: &str) -> Option<String> {
    let (route, query) = link.split_at(link.find('?').unwrap_or(link.len()));
    let is_it = |view: &&View| {
        route
            .trim_matches(['#', '/'])
            .eq_ignore_ascii_case(view.route())
    };
    let view = View::ALL
        .iter()
        .find(is_it)
        .filter(|view| !route.contains(view.route()))?;
    Some(format!("#/{}{query}", view.route()))
}

/// The keys of a lesson's work, such as `with`, are encoded twice on purpose.
fn decoded_values(link: &str) -> Option<String> {
    let is_escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let pair = |pair: &str| {
        let name = pair
            .split('=')
            .next()
            .and_then(|start| start.rsplit('?').next());
        let is_twice = !name.is_some_and(|name| Work::default().has(name))
            && pair.contains("%25")
            && pair.split("%25").skip(1).all(is_escape);
        if is_twice { decoded(pair) } else { pair.into() }
    };
    Some(link.split('&').map(pair).collect::<Vec<_>>().join("&")).filter(|once| once != link)
}

/// What ends the sentence or closes the brackets that the link stood in.
fn without_punctuation(link: &str) -> Option<String> {
    let mut rest = link.trim_end_matches(['.', ',', ';', ':', '!']);
    for (open, close) in [("(", ")"), ("[", "]")] {
        let is_stray = rest.matches(close).count() > rest.matches(open).count();
        rest = rest
            .strip_suffix(close)
            .filter(|_| is_stray)
            .unwrap_or(rest);
    }
    (rest != link && !rest.ends_with('=')).then(|| rest.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::link::{MAX_TEXT, read, write};

    fn open(fragment: &str) -> Opened {
        super::open(&State::default(), fragment)
    }

    #[test]
    fn what_cannot_be_meant_is_repaired() {
        for (damaged, meant) in [
            ("#/word?measure=rho&amp;u=abba", "#/word?measure=rho&u=abba"),
            (
                "#/word?measure=rho&amp;amp;u=abba",
                "#/word?measure=rho&u=abba",
            ),
            ("#/word?u%3Dabba", "#/word?u=abba"),
            (
                "#%2Fblocks%3Fu%3Da%255E3b%26step%3D1",
                "#/blocks?u=a^3b&step=1",
            ),
            ("#/word?u=abba#/word?u=abba", "#/word?u=abba"),
            (
                "#/word?u=abbahttps://example.org/%23/word?u=abba",
                "#/word?u=abba",
            ),
            (
                "#/word?u=abba?utm_source=mail&utm_medium=x",
                "#/word?u=abba",
            ),
            ("#/Blocks?u=abba?fbclid=1", "#/blocks?u=abba"),
        ] {
            let Opened { state, notes } = open(damaged);
            assert!(
                state == read(meant).0 && !notes.repairs.is_empty() && notes.unread.is_empty(),
                "{damaged}"
            );
        }
    }

    #[test]
    fn what_may_be_meant_is_kept_and_its_repair_offered() {
        for (damaged, meant) in [
            ("#/word?u=a%255E3b", "#/word?u=a^3b"),
            ("#/word?u=abba?ref=mail", "#/word?u=abba"),
            ("#/word?u=(ab)^2).", "#/word?u=(ab)^2"),
        ] {
            let Opened { state, notes } = open(damaged);
            assert_eq!(
                (state, read(&notes.offer.unwrap().fragment).0),
                (read(damaged).0, read(meant).0)
            );
        }
    }

    #[test]
    fn sound_links_are_left_alone() {
        let texts = [
            "a&amp;b",
            "#/word?u=a",
            "a?utm_source=b",
            "a).",
            "100%",
            "u=a",
        ];
        let own = texts.map(|text| {
            let state =
                State::default().after(crate::screen::Action::Type(crate::screen::U, text.into()));
            write(&state, MAX_TEXT).fragment
        });
        let by_hand = [
            "",
            "#/word?u=abba&fbclid=1",
            "#/word?u=a(b)",
            "#/learn?with=u%3Da%255E3",
            "#/word?u=a?b",
        ];
        for link in own.iter().map(String::as_str).chain(by_hand) {
            assert_eq!(open(link).notes, Notes::default(), "{link}");
        }
    }
}
