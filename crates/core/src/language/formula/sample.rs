//! Some words inside a language and outside it, by which a literal is chosen. They only guide the choice; whether a
//! term is right is decided on the automata.

use fastrand::Rng;

use crate::Letter;
use crate::language::dfa::Dfa;
use crate::theory::limit::Budget;
use crate::theory::{LimitReached, distinguisher, is_subword};

/// The most states that give words, and how many each gives.
const MOST_STATES: usize = 60;
const WORDS_PER_STATE: usize = 4;
/// The most subwords that are tried for one literal.
const MOST_CANDIDATES: usize = 3000;

pub struct Sample {
    pub members: Vec<Vec<Letter>>,
    pub others: Vec<Vec<Letter>>,
}

impl Sample {
    /// The first word of each of some states, alone and with seeded random endings.
    pub fn new(dfa: &Dfa, h: usize, budget: &mut Budget) -> Result<Self, LimitReached> {
        let mut sample = Self {
            members: Vec::new(),
            others: Vec::new(),
        };
        let mut random = Rng::with_seed(1);
        for state in dfa.states().step_by(dfa.len().div_ceil(MOST_STATES)) {
            budget.spend(4 * state as usize * dfa.letters + WORDS_PER_STATE * (8 * h + 20))?;
            let mut word = dfa.path(0, state);
            let length = word.len();
            for round in 0..WORDS_PER_STATE {
                word.truncate(length);
                // Drawn as u32, which gives the same numbers on every platform.
                let ending = if round == 0 {
                    0
                } else {
                    random.u32(1..=(round * h) as u32)
                };
                word.extend((0..ending).map(|_| random.u32(..dfa.letters as u32) as Letter));
                if dfa.accepts(&word) {
                    &mut sample.members
                } else {
                    &mut sample.others
                }
                .push(word.clone());
            }
        }
        Ok(sample)
    }
}

/// The choice of a subword that tells two words apart.
pub struct Choice<'a> {
    /// The words that a term has so far: those that it should keep, which start with its seed, and then those that
    /// it should not, which start with the one that must go now.
    words: Vec<&'a [Letter]>,
    members: usize,
    h: usize,
    candidates_left: usize,
    /// The greatest gain so far, and its subword.
    best: (f64, Vec<Letter>),
}

/// A word that has the subword under trial, by its index, and where the rest of it starts.
type Match = (usize, usize);

impl<'a> Choice<'a> {
    /// A subword of at most `h` letters that just one of `members[0]` and `others[0]` has. One exists, since only
    /// the first is in the language. It is to keep many of the members, and few of the others.
    pub fn best(
        members: &[&'a [Letter]],
        others: &[&'a [Letter]],
        h: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Letter>, LimitReached> {
        let words = [members, others].concat();
        budget.spend(
            words.iter().map(|word| word.len()).sum::<usize>()
                + 40 * (members[0].len() + others[0].len()),
        )?;
        let shortest = distinguisher(members[0], others[0]).expect("a member is no other word");
        let has_it = |index: &usize| is_subword(&shortest, words[*index]);
        let matches: Vec<Match> = (0..words.len())
            .filter(has_it)
            .map(|index| (index, 0))
            .collect();
        let all: Vec<Match> = (0..words.len()).map(|index| (index, 0)).collect();
        let mut choice = Self {
            words,
            members: members.len(),
            h,
            candidates_left: MOST_CANDIDATES,
            best: (f64::MIN, Vec::new()),
        };
        choice.consider(&shortest, &matches);
        choice.extend(&mut Vec::new(), &all, budget)?;
        Ok(choice.best.1)
    }

    /// The matches of the two words that must be told apart.
    fn of_the_two(&self, matches: &[Match]) -> [Option<Match>; 2] {
        let first_other = matches.partition_point(|found| found.0 < self.members);
        [(0, 0), (first_other, self.members)]
            .map(|(at, index)| matches.get(at).copied().filter(|found| found.0 == index))
    }

    /// Tries the longer subwords of either word that start with `prefix`.
    fn extend(
        &mut self,
        prefix: &mut Vec<Letter>,
        matches: &[Match],
        budget: &mut Budget,
    ) -> Result<(), LimitReached> {
        let rests = self
            .of_the_two(matches)
            .into_iter()
            .flatten()
            .flat_map(|(index, from)| &self.words[index][from..]);
        let mut letters: Vec<Letter> = rests.copied().collect();
        budget.spend(20 + 2 * letters.len())?;
        letters.sort_unstable();
        letters.dedup();
        for letter in letters {
            let Some(left) = self.candidates_left.checked_sub(1) else {
                break;
            };
            self.candidates_left = left;
            budget.spend(20 + 3 * matches.len())?;
            let advance = |&(index, from): &Match| {
                Some((
                    index,
                    from + 1
                        + self.words[index][from..]
                            .iter()
                            .position(|&a| a == letter)?,
                ))
            };
            let longer: Vec<Match> = matches.iter().filter_map(advance).collect();
            prefix.push(letter);
            self.consider(prefix, &longer);
            if prefix.len() < self.h {
                self.extend(prefix, &longer, budget)?;
            }
            prefix.pop();
        }
        Ok(())
    }

    /// Scores a subword by the gain of Quinlan's FOIL: the members kept, times the growth of the logarithm of their
    /// share. Of two that tie, the shorter wins.
    fn consider(&mut self, subword: &[Letter], matches: &[Match]) {
        let members = matches.partition_point(|found| found.0 < self.members);
        let (kept, admitted) = match self.of_the_two(matches) {
            [Some(_), None] => (members, matches.len()),
            [None, Some(_)] => (self.members - members, self.words.len() - matches.len()),
            _ => return,
        };
        let log_share = |part: usize, whole: usize| log2(part) - log2(whole);
        let gain =
            kept as f64 * (log_share(kept, admitted) - log_share(self.members, self.words.len()));
        if gain > self.best.0 || (gain == self.best.0 && subword.len() < self.best.1.len()) {
            self.best = (gain, subword.to_vec());
        }
    }
}

/// The logarithm, interpolated linearly between the powers of two. Unlike `f64::log2` it is the same on every platform,
/// so the page and the command find one formula.
fn log2(number: usize) -> f64 {
    let whole = number.ilog2();
    f64::from(whole) + number as f64 / (1usize << whole) as f64 - 1.0
}
