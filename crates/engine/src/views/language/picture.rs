//! The minimal automaton as it is shown: whole or in part, with the paths that matter marked.

use std::rc::Rc;

use piecewise_core::internal::limit_in_words;
use piecewise_core::internal::{Analysis, Dfa, Obstacle, Pattern, State, automaton};
use piecewise_core::language::Language;
use piecewise_core::notation::Options;
use piecewise_core::{Alphabet, Letter};
use piecewise_input::display::{clip, letters_as_shown};
use serde::{Deserialize, Serialize};

use super::source::LanguageOptions;
use super::verdict::VerdictQuery;
use crate::figures::diagram::{ARROW_COST, Diagram, Edge, Spacing, letters_label};
use crate::query::excerpt::{around, is_spaced, name};
use crate::query::{Failure, Job, Query};

/// The most states and arrows of an automaton that is drawn whole.
const MOST_STATES: usize = 20;
const MOST_ARROWS: usize = 48;
/// If a part of a larger automaton has more arrows than this, only the marked ones are drawn.
const MOST_IN_PART: usize = 18;
/// If more unmarked arrows than this lead into the rejecting sink, none of those is drawn.
const MOST_TO_SINK: usize = 3;
/// The states shown of each path through a larger automaton, and the steps shown of a trace.
const STATES_PER_PATH: usize = 8;
/// The diameter of a state, in pixels.
const DIAMETER: f64 = 32.0;
const LONGEST_TRIED: usize = 1_000_000;

/// Asks for the minimal automaton laid out, with the paths of the witnesses or of a tried word. The inputs are the
/// expression, the alphabet and the automaton.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct AutomatonPictureQuery {
    pub decide: VerdictQuery,
    /// A word to trace, unless this is empty.
    pub tried: String,
}

#[derive(Serialize, Deserialize)]
pub struct AutomatonPicture {
    pub diagram: Diagram,
    /// The number of each state of the diagram, and whether it accepts.
    pub drawn: Vec<(State, bool)>,
    /// How many states there are in all.
    pub states: usize,
    /// Only the states around the paths are drawn.
    pub is_partial: bool,
    /// Some arrows into the rejecting sink are left out.
    pub omits_trap: bool,
    pub paths: Vec<MarkedPath>,
    /// The tried word's last steps, or why it has none.
    pub trace: Option<Result<Trace, String>>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum PathRole {
    Inside,
    Outside,
    Cycle,
    Fork,
    Tried,
}

#[derive(Serialize, Deserialize)]
pub struct MarkedPath {
    pub role: PathRole,
    /// The path's transitions that are drawn, in sorted order.
    pub edges: Vec<[State; 2]>,
    pub end: State,
}

#[derive(Serialize, Deserialize)]
pub struct Trace {
    /// How many letters come before the steps, and the state after them.
    pub skipped: (usize, State),
    pub steps: Vec<(String, State)>,
    pub is_accepted: bool,
}

/// The states that a word goes through, and the index of the one that matters most.
struct StatesVisited {
    role: PathRole,
    states: Vec<State>,
    centre: usize,
}

impl StatesVisited {
    fn new(role: PathRole, dfa: &Dfa, start: State, word: &[Letter], centre: usize) -> Self {
        let mut states = vec![start];
        word.iter()
            .for_each(|&a| states.push(dfa.next(states[states.len() - 1], a)));
        Self {
            role,
            states,
            centre,
        }
    }

    fn edges(&self) -> Vec<[State; 2]> {
        let mut edges: Vec<[State; 2]> = self
            .states
            .windows(2)
            .map(|ends| [ends[0], ends[1]])
            .collect();
        edges.sort_unstable();
        edges.dedup();
        edges
    }
}

fn obstacle_walks(dfa: &Dfa, obstacle: &Obstacle) -> Vec<StatesVisited> {
    match obstacle.pattern {
        Pattern::Cycle(ref word) => vec![StatesVisited::new(
            PathRole::Cycle,
            dfa,
            obstacle.state,
            word,
            0,
        )],
        Pattern::Fork([a, b], _) => [[a, b], [b, a]]
            .map(|round| {
                StatesVisited::new(
                    PathRole::Fork,
                    dfa,
                    obstacle.state,
                    &round.repeat(dfa.states().len()),
                    0,
                )
            })
            .into(),
    }
}

/// How the field for a word to try is read.
pub(super) fn tried_options(alphabet: &Alphabet) -> Options {
    let mut options = Options::default();
    (options.indexed, options.separated) = (true, is_spaced(alphabet));
    options
}

/// The tried word in the language's letters.
pub(super) fn tried_letters(
    job: &Job,
    language: &Language,
    text: &str,
) -> Result<Result<Vec<Letter>, String>, Failure> {
    job.afford(text.len())?;
    let alphabet = language.alphabet();

    // A listed word means that word, even if its letters have brackets or other signs of the notation in them.
    let as_shown = (text.len() <= LONGEST_TRIED)
        .then(|| letters_as_shown(text, alphabet, is_spaced(alphabet)));
    if let Some(letters) = as_shown.flatten() {
        return Ok(Ok(letters));
    }
    let word = match job.parse(text, tried_options(alphabet))? {
        Ok(word) => word,
        Err(error) => return Ok(Err(error.to_string())),
    };
    if let Some(unknown) = word
        .alphabet()
        .names()
        .iter()
        .find(|name| alphabet.letter(name).is_none())
    {
        return Ok(Err(format!(
            "“{}” is not in the alphabet.",
            clip(unknown, 20)
        )));
    }
    let Some(length) = usize::try_from(word.length())
        .ok()
        .filter(|&length| length <= LONGEST_TRIED)
    else {
        return Ok(Err(format!(
            "A word to try has at most {} letters.",
            limit_in_words(LONGEST_TRIED)
        )));
    };
    job.afford(length)?;
    Ok(Ok(word.letters_in(alphabet).unwrap_or_default().to_vec()))
}

fn trace(language: &Language, word: &[Letter]) -> Trace {
    let (dfa, skipped) = (
        automaton(language),
        word.len().saturating_sub(STATES_PER_PATH),
    );
    let walk = StatesVisited::new(
        PathRole::Tried,
        dfa,
        dfa.after(0, &word[..skipped]),
        &word[skipped..],
        0,
    );
    let names = word[skipped..]
        .iter()
        .map(|&letter| name(language.alphabet(), letter));
    Trace {
        skipped: (skipped, walk.states[0]),
        steps: names.zip(walk.states[1..].iter().copied()).collect(),
        is_accepted: dfa.accepts(word),
    }
}

impl AutomatonPictureQuery {
    fn witness_walks(&self, job: &mut Job, dfa: &Dfa) -> Result<Vec<StatesVisited>, Failure> {
        let analysis = self.decide.source.analysis(job)?;
        if let Analysis::Infinite(obstacle) = &*analysis {
            return Ok(obstacle_walks(dfa, obstacle));
        }
        let Some((insertion, _)) = self.decide.insertion(job, &analysis)? else {
            return Ok(Vec::new());
        };
        let walk = |word: &[Letter]| {
            let role = if dfa.accepts(word) {
                PathRole::Inside
            } else {
                PathRole::Outside
            };
            StatesVisited::new(role, dfa, 0, word, insertion.index)
        };
        let mut walks = vec![walk(&insertion.longer), walk(&insertion.shorter())];
        walks.sort_by_key(|walk| walk.role as u8);
        Ok(walks)
    }
}

/// The states around the centres of some walks, or else the first ones.
fn states_to_draw(dfa: &Dfa, walks: &[StatesVisited]) -> Vec<State> {
    let near = |walk: &StatesVisited| {
        let (mut before, mut all) = (walk.states[..=walk.centre].to_vec(), walk.states.clone());
        before.dedup();
        all.dedup();
        all[around(before.len(), STATES_PER_PATH, all.len())].to_vec()
    };
    let mut states: Vec<State> = walks.iter().flat_map(near).collect();
    states.extend(
        dfa.states()
            .take(if walks.is_empty() { STATES_PER_PATH } else { 0 }),
    );
    states.sort_unstable();
    states.dedup();
    states
}

impl Query for AutomatonPictureQuery {
    type Answer = AutomatonPicture;

    fn answer(&self, job: &mut Job) -> Result<AutomatonPicture, Failure> {
        let read = self.decide.source.read(job)?;
        let (language, dfa) = (&read.language, automaton(&read.language));
        let tried = (!self.tried.trim().is_empty())
            .then(|| tried_letters(job, language, &self.tried))
            .transpose()?;
        let walks = match &tried {
            Some(Ok(word)) => vec![StatesVisited::new(
                PathRole::Tried,
                dfa,
                0,
                word,
                word.len(),
            )],
            _ => self.witness_walks(job, dfa)?,
        };
        let mut paths: Vec<MarkedPath> = walks
            .iter()
            .map(|walk| MarkedPath {
                role: walk.role,
                edges: walk.edges(),
                end: walk.states[walk.states.len() - 1],
            })
            .collect();
        let selection = DrawnPart::new(language, &walks, &paths);
        let diagram = selection.diagram(job, self.decide, language)?;
        paths
            .iter_mut()
            .for_each(|path| path.edges.retain(|ends| selection.arrows.contains(ends)));
        Ok(AutomatonPicture {
            diagram: (*diagram).clone(),
            drawn: selection
                .states
                .iter()
                .map(|&state| (state, dfa.is_accepting(state)))
                .collect(),
            states: language.states(),
            is_partial: selection.is_partial,
            omits_trap: selection.omits_trap,
            paths,
            trace: tried.map(|word| word.map(|word| trace(language, &word))),
        })
    }
}

/// What is drawn.
#[derive(Clone, PartialEq)]
struct DrawnPart {
    states: Vec<State>,
    arrows: Vec<[State; 2]>,
    is_partial: bool,
    omits_trap: bool,
}

cache_key!(DiagramKey(LanguageOptions, DrawnPart) => Diagram);

impl DrawnPart {
    fn new(language: &Language, walks: &[StatesVisited], paths: &[MarkedPath]) -> Self {
        let (dfa, trap) = (automaton(language), automaton(language).trap());
        let is_marked = |ends: &[State; 2]| {
            paths
                .iter()
                .any(|path| path.edges.binary_search(ends).is_ok())
        };
        let choose = |mut states: Vec<State>, is_partial: bool| {
            let mut arrows: Vec<[State; 2]> = dfa.edges(&states).into_keys().collect();
            arrows.retain(|ends| states.contains(&ends[1]));
            let enters_sink = |ends: &[State; 2]| Some(ends[1]) == trap && !is_marked(ends);
            let omits_trap = arrows.iter().filter(|ends| enters_sink(ends)).count() > MOST_TO_SINK;
            let is_crowded = is_partial && arrows.len() > MOST_IN_PART && !paths.is_empty();
            arrows.retain(|ends| {
                !(omits_trap && enters_sink(ends)) && (!is_crowded || is_marked(ends))
            });
            states.retain(|&state| {
                !omits_trap || Some(state) != trap || arrows.iter().any(|ends| ends[1] == state)
            });
            Self {
                states,
                arrows,
                is_partial,
                omits_trap,
            }
        };
        let whole =
            (language.states() <= MOST_STATES).then(|| choose(dfa.states().collect(), false));
        whole
            .filter(|whole| whole.arrows.len() <= MOST_ARROWS)
            .unwrap_or_else(|| choose(states_to_draw(dfa, walks), true))
    }

    /// The layout is cached, so that trying a word seldom computes it again.
    fn diagram(
        &self,
        job: &mut Job,
        decide: VerdictQuery,
        language: &Language,
    ) -> Result<Rc<Diagram>, Failure> {
        job.cached(DiagramKey(decide.source, self.clone()), |job| {
            job.afford(ARROW_COST * self.arrows.iter().filter(|[from, to]| from != to).count())?;
            let edge = |(ends, letters): ([State; 2], Vec<Letter>)| {
                let [from, to] = ends.map(|end| self.states.binary_search(&end).ok());
                let label = letters_label(language.alphabet().names(), &letters);
                self.arrows.contains(&ends).then_some(Edge {
                    ends: [from?, to?],
                    label,
                })
            };
            let edges = automaton(language)
                .edges(&self.states)
                .into_iter()
                .filter_map(edge)
                .collect();
            Ok(Diagram::layered(
                &vec![[DIAMETER; 2]; self.states.len()],
                edges,
                Spacing::Wide,
            ))
        })
    }
}
