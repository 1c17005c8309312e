//! The words of a lesson or a slide, from `@view`, `@set` and links, and the way back from a screen to those lines.

use piecewise_core::internal::{read_expression, read_within};
use piecewise_core::notation::ErrorKind;
use piecewise_input::display::clip;
use piecewise_input::readings::Readings;

use super::course::Mistake;
use super::work::{Figures, without_place};
use crate::screen::{AnyScreen, Field, T, U, V, keys};
use crate::views::View;
use crate::views::language::state::{AUTOMATON, EXPRESSION};
use crate::views::parts::ViewPart;

/// In letters. A longer word is not checked here, and its figures say what is wrong with it.
const LONGEST_CHECKED: usize = 1000;

type FiguresByPart = &'static [(&'static str, ViewPart)];

/// The views that have figures: each with its fields, and the figure for each of its parts. The first is for its top.
const FIGURES: [(View, &[ViewPart], FiguresByPart); 6] = {
    use ViewPart::*;
    [
        (View::Word, &[U], &[("", SumTable)]),
        (View::Blocks, &[U], &[("", Blocks)]),
        (
            View::Class,
            &[U, Order],
            &[
                ("map", ClassMap),
                ("nest", ClassNest),
                ("walk", Walk),
                ("definition", Constraints),
            ],
        ),
        (
            View::Compare,
            &[U, V, Order],
            &[("", Verdict), ("subwords", Subwords), ("trial", Embedding)],
        ),
        (View::Language, &[L], &[("", Decision), ("monoid", Monoid)]),
        (
            View::Longest,
            &[Limits],
            &[("", Search), ("binary", Binary)],
        ),
    ]
};

/// The fields of a slide that names none.
pub fn usual_fields(view: View) -> &'static [ViewPart] {
    FIGURES
        .iter()
        .find(|entry| entry.0 == view)
        .map_or(&[], |entry| entry.1)
}

/// The view and the keys of a link to Piecewise, wherever the site is.
pub fn split_link(link: &str) -> Option<(View, &str)> {
    let (site, fragment) = link.trim_matches(['<', '>']).split_once("#/")?;
    let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
    let is_site = site.is_empty()
        || ["http://", "https://", "file:"]
            .iter()
            .any(|scheme| site.starts_with(scheme));
    Some((View::named(route)?, query)).filter(|_| is_site && !site.contains(' '))
}

#[derive(Clone, Default)]
pub(super) struct Words {
    pub view: Option<View>,
    /// Keys with their escaped values, each with its line. Of a repeated key the last counts.
    pairs: Vec<(usize, String, String)>,
}

impl Words {
    pub fn is_empty(&self) -> bool {
        self.view.is_none() && self.pairs.is_empty()
    }

    /// These words, and then some later ones.
    pub fn and(&self, later: &Self) -> Self {
        // Readings belong to their text, and leave with it.
        let is_kept = |pair: &&(usize, String, String)| {
            later
                .pairs
                .iter()
                .all(|new| new.1 != pair.1 && pair.1.strip_suffix("-as") != Some(&new.1))
        };
        let pairs = self
            .pairs
            .iter()
            .filter(is_kept)
            .chain(&later.pairs)
            .cloned()
            .collect();
        Self {
            view: later.view.or(self.view),
            pairs,
        }
    }

    /// The fields whose texts they set.
    pub fn texts(&self) -> Vec<ViewPart> {
        let fields = self
            .pairs
            .iter()
            .filter_map(|pair| ViewPart::named(&pair.1));
        fields
            .filter(|field| field.is_input() && *field != ViewPart::Order)
            .collect()
    }

    pub fn query(&self) -> String {
        self.pairs
            .iter()
            .map(|(_, key, value)| format!("{key}={value}"))
            .collect::<Vec<_>>()
            .join("&")
    }

    pub fn screen(&self) -> Figures {
        Figures::read(&self.query()).0
    }

    /// Takes what follows `@view`.
    pub fn set_view(&mut self, route: &str) -> Result<(), String> {
        let view = View::named(&route.to_lowercase())
            .ok_or_else(|| format!("there is no view “{route}”."))?;
        self.view = Some(view);
        Ok(())
    }

    /// Takes what follows `@set`: a key and its value as it is typed, or a link, or a link's keys after a `?`.
    pub fn set(&mut self, line: usize, rest: &str) -> Result<(), String> {
        if let Some((view, query)) = split_link(rest) {
            return self.set_link(line, view, query);
        }
        if let Some(query) = rest.strip_prefix('?') {
            return keys::split(query).try_for_each(|(key, value)| self.add(line, key, value));
        }
        let (key, value) = rest
            .split_once('=')
            .ok_or("“@set” has the form “@set u = ABBA”.")?;
        let is_next_key = |part: &str| {
            part.split_once('=')
                .is_some_and(|(key, _)| is_key(key.trim()))
        };
        if value.split(['&', ' ', ',', ';']).skip(1).any(is_next_key) || value.contains(" = ") {
            return Err("“@set” takes one key a line.".into());
        }
        let (key, value) = (key.trim().to_lowercase(), value.trim());
        self.add(line, &key, &keys::escape(value))?;
        // A word is read as if it were typed in its field.
        match Readings::default().while_typing("", value, false) {
            typed if typed.is_empty() || ![U, V, T].iter().any(|field| field.key == key) => Ok(()),
            typed => self.add(line, &format!("{key}-as"), &typed.to_string()),
        }
    }

    /// A link leaves out what is at its default, and that must not come from the lesson instead.
    pub fn set_link(&mut self, line: usize, view: View, query: &str) -> Result<(), String> {
        self.view = Some(view);
        let mut pairs: Vec<(&str, String)> = vec![];
        for field in view
            .descriptor()
            .fields
            .iter()
            .filter(|field| is_key(field.key))
        {
            pairs.push((field.key, keys::escape(field.default)));
        }
        let defaults =
            "k=2&case=keep&spaces=skip&notation=on&split=characters&measure=h&letters=3&h=6";
        pairs.extend(keys::split(defaults).map(|(key, value)| (key, value.into())));
        pairs.retain(|pair| {
            keys::split(query).all(|given| given.0.strip_suffix('z').unwrap_or(given.0) != pair.0)
        });
        let given =
            keys::split(query).filter(|pair| is_key(pair.0) && !["show", "hide"].contains(&pair.0));
        pairs.extend(given.map(|(key, value)| (key, value.into())));
        pairs
            .iter()
            .try_for_each(|(key, value)| self.add(line, key, value))
    }

    fn add(&mut self, line: usize, key: &str, escaped: &str) -> Result<(), String> {
        if !is_key(key) {
            return Err(format!(
                "there is no key “{}” to set.",
                clip(key, keys::LONGEST_QUOTED)
            ));
        }
        if let Some(fault) = Figures::read(&format!("{key}={escaped}")).1.pop() {
            return Err(fault + ".");
        }
        self.pairs.retain(|pair| pair.1 != key);
        self.pairs.push((line, key.into(), escaped.into()));
        Ok(())
    }

    /// The mistakes in the texts that these set, when `all` are the words that they are part of.
    pub fn mistakes(&self, all: &Self) -> Vec<Mistake> {
        let screen = all.screen();
        let fault = |field: Field| {
            let text =
                Some(screen.common.input(field)).filter(|text| text.len() <= LONGEST_CHECKED)?;
            let (readings, prepared) = (text.readings(), text.readings().prepare(&text));
            if field == EXPRESSION {
                return read_expression(&prepared, screen.own.language.source.plus)
                    .err()
                    .map(|error| error.to_string());
            }
            let error = read_within(
                &prepared,
                readings.options(screen.common.options),
                LONGEST_CHECKED,
            )
            .err()?;
            (!matches!(
                error.kind,
                ErrorKind::TooLong | ErrorKind::NestedPowersTooLong
            ))
            .then(|| error.to_string())
        };
        let mistake = |(line, key, _): &(usize, String, String)| {
            let field = [U, V, T, EXPRESSION]
                .into_iter()
                .find(|field| field.key == key)?;
            Some(Mistake {
                line: *line,
                cause: format!("{key} cannot be read. {}", fault(field)?),
            })
        };
        self.pairs.iter().filter_map(mistake).collect()
    }
}

fn is_key(key: &str) -> bool {
    keys::has(&Figures::default(), key)
}

/// The figure that a link opens on, or why it has none. It is `None` for a view without figures.
pub(super) fn figure_of_link(view: View, query: &str) -> Option<Result<ViewPart, String>> {
    let (_, _, parts) = FIGURES.iter().find(|entry| entry.0 == view)?;
    let screen = Figures::read(query).0;
    let (word, position) = (&screen.own.word, &screen.common.position);
    Some(match position.part.as_deref() {
        Some(name) => parts
            .iter()
            .find(|part| part.0 == name)
            .map(|part| part.1)
            .ok_or_else(|| {
                format!(
                    "a slide has no figure for the part “{}”.",
                    clip(name, keys::LONGEST_QUOTED)
                )
            }),
        None if view != View::Word => Ok(parts[0].1),
        None if position.step.is_some() && word.build == Default::default() => Ok(ViewPart::RTable),
        None if position.step.is_some() || word.measure != Default::default() => {
            Ok(ViewPart::Vectors)
        }
        None => Ok(parts[0].1),
    })
}

/// The lines that set a link's keys. A value that a line cannot hold as it is stays escaped.
pub(super) fn set_lines(query: &str) -> Vec<String> {
    let line = |(key, escaped): (&str, &str)| {
        let value = keys::unescape(escaped).0;
        let is_plain =
            value == value.trim() && !value.contains(['\n', '\r', '=']) && !key.ends_with('z');
        if is_plain {
            format!("@set {key} = {value}")
        } else {
            format!("@set ?{key}={escaped}")
        }
    };
    keys::split(query)
        .filter(|pair| is_key(pair.0))
        .map(line)
        .collect()
}

/// A slide that shows what a screen does. A view without figures gets a link to `address`.
pub fn slide_of(view: View, screen: &AnyScreen, address: &str) -> String {
    let title = view.descriptor().title;
    let mut seen = screen.own.as_seen(&screen.common);
    if figure_of_link(view, &keys::write(&seen, 0).query()).is_some_and(|figure| figure.is_err()) {
        seen.common.position.part = None;
    }
    let query = keys::write(&seen, keys::MAX_TEXT).query();
    let Some(Ok(figure)) = figure_of_link(view, &query) else {
        return format!("## {title}\n[Open it in Piecewise](<{address}>)\n");
    };
    let mut shown = Figures::read(&query).0;
    (shown.common.hides_values, shown.common.position.part) = (false, None);
    if seen.common.hides_values {
        shown = without_place(&shown);
    }
    // What is at its default is said too, or the slide would take the lesson's instead.
    let fields = view
        .descriptor()
        .fields
        .iter()
        .filter(|field| !field.is_secondary() && shown.common.is_untouched(**field));
    let is_shown = |field: &&Field| **field != EXPRESSION || shown.common.is_untouched(AUTOMATON);
    let mut lines = vec![format!("## {title}"), format!("@view {}", view.route())];
    lines.extend(
        fields
            .filter(is_shown)
            .map(|field| format!("@set {} = {}", field.key, field.default)),
    );
    if usual_fields(view).contains(&ViewPart::Order) {
        shown.common.subject.k = Some(shown.common.order());
    }
    lines.extend(set_lines(&keys::write(&shown, keys::MAX_TEXT).query()));
    lines.push(format!("@show {}\n", figure.name()));
    lines.join("\n")
}
