//! A word given by rules, each of which names a word made of earlier ones. It may be far too long to write out.
//!
//! The notation builds a [`Grammar`] for named words, iterated morphisms and powers inside powers. No function here
//! recurses, since rules can be many thousands deep.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use crate::Letter;

/// A rule's index, or `None` for the empty word. No rule stands for that.
pub type Symbol = Option<usize>;

#[derive(Clone, Debug)]
pub enum Rule {
    Letters(Vec<Letter>),
    /// Two or more rules, one after the other.
    Sequence(Vec<usize>),
    /// A rule that is no power, at least twice.
    Power(usize, BigUint),
}

impl Rule {
    pub fn parts(&self) -> &[usize] {
        match self {
            Self::Letters(_) => &[],
            Self::Sequence(parts) => parts,
            Self::Power(base, _) => std::slice::from_ref(base),
        }
    }
}

/// Once it is [finished](Self::finish), its last rule is the word, and uses all the others.
#[derive(Clone, Debug, Default)]
pub struct Grammar {
    pub rules: Vec<Rule>,
    pub lengths: Vec<BigUint>,
    /// For each rule, whether its letters are all the same, and the first of them.
    runs: Vec<(bool, Letter)>,
}

impl Grammar {
    fn add(&mut self, rule: Rule) -> Symbol {
        let (length, run) = match &rule {
            Rule::Letters(letters) => (
                letters.len().into(),
                (letters.iter().all(|&a| a == letters[0]), letters[0]),
            ),
            Rule::Sequence(parts) => {
                let first = self.runs[parts[0]].1;
                let is_run = parts.iter().all(|&part| self.runs[part] == (true, first));
                (
                    parts.iter().map(|&part| &self.lengths[part]).sum(),
                    (is_run, first),
                )
            }
            Rule::Power(base, exponent) => (&self.lengths[*base] * exponent, self.runs[*base]),
        };
        self.rules.push(rule);
        self.lengths.push(length);
        self.runs.push(run);
        Some(self.root())
    }

    pub fn root(&self) -> usize {
        self.rules.len() - 1
    }

    pub fn letters(&mut self, letters: &[Letter]) -> Symbol {
        letters
            .first()
            .and_then(|_| self.add(Rule::Letters(letters.to_vec())))
    }

    pub fn sequence(&mut self, parts: &mut dyn Iterator<Item = Symbol>) -> Symbol {
        match parts.flatten().collect::<Vec<_>>() {
            parts if parts.len() < 2 => parts.first().copied(),
            parts => self.add(Rule::Sequence(parts)),
        }
    }

    pub fn power(&mut self, base: Symbol, exponent: BigUint) -> Symbol {
        match &self.rules[base.filter(|_| !exponent.is_zero())?] {
            _ if exponent.is_one() => base,
            Rule::Power(inner, times) => self.add(Rule::Power(*inner, times * exponent)),
            _ => self.add(Rule::Power(base?, exponent)),
        }
    }

    /// The word of `root` with each letter replaced by its `image`. Its rules must all be from the index `first` on.
    pub fn substitute(
        &mut self,
        first: usize,
        root: Symbol,
        image: &dyn Fn(Letter) -> Symbol,
    ) -> Symbol {
        let mut copies: Vec<Symbol> = Vec::new();
        for index in first..=root? {
            let copy = match self.rules[index].clone() {
                Rule::Letters(letters) => self.sequence(&mut letters.into_iter().map(image)),
                Rule::Sequence(parts) => {
                    self.sequence(&mut parts.into_iter().map(|part| copies[part - first]))
                }
                Rule::Power(base, exponent) => self.power(copies[base - first], exponent),
            };
            copies.push(copy);
        }
        copies.pop()?
    }

    /// The rules that `root` uses, with their letters as `renumber` makes them when it is given them all at once.
    pub fn finish<T>(self, root: usize, renumber: impl FnOnce(&mut [Letter]) -> T) -> (Self, T) {
        let mut is_used = vec![false; root + 1];
        is_used[root] = true;
        for index in (0..=root).rev() {
            if is_used[index] {
                self.rules[index]
                    .parts()
                    .iter()
                    .for_each(|&part| is_used[part] = true);
            }
        }
        let used: Vec<(usize, Rule)> = self
            .rules
            .into_iter()
            .take(root + 1)
            .enumerate()
            .filter(|rule| is_used[rule.0])
            .collect();
        let mut all = Vec::new();
        for (_, rule) in &used {
            if let Rule::Letters(letters) = rule {
                all.extend(letters);
            }
        }
        let outcome = renumber(&mut all);
        let (mut kept, mut indices, mut all) =
            (Self::default(), vec![0; root + 1], all.into_iter());
        for (index, rule) in used {
            indices[index] = kept.rules.len();
            kept.add(match rule {
                Rule::Letters(letters) => Rule::Letters(all.by_ref().take(letters.len()).collect()),
                Rule::Sequence(parts) => {
                    Rule::Sequence(parts.into_iter().map(|part| indices[part]).collect())
                }
                Rule::Power(base, exponent) => Rule::Power(indices[base], exponent),
            });
        }
        (kept, outcome)
    }

    /// About how many rules of two symbols it comes to.
    pub fn size(&self) -> usize {
        let size = |rule: &Rule| match rule {
            Rule::Letters(letters) => letters.len(),
            Rule::Sequence(parts) => parts.len() - 1,
            Rule::Power(_, exponent) => 2 * exponent.bits() as usize,
        };
        self.rules.iter().map(size).sum()
    }

    /// Appends a rule's word, whose length must be a `usize`. Each rule is worked out once, and then copied.
    pub fn write(&self, rule: usize, letters: &mut Vec<Letter>) {
        let length = |rule: usize| {
            self.lengths[rule]
                .to_usize()
                .expect("the caller checks the length")
        };
        let (mut starts, mut stack) = (vec![None; rule + 1], vec![(rule, false)]);
        while let Some((rule, has_base)) = stack.pop() {
            match (starts[rule], &self.rules[rule]) {
                (Some(start), _) if has_base => repeat_from(letters, start, length(rule)),
                (Some(start), _) => letters.extend_from_within(start..start + length(rule)),
                (None, Rule::Letters(own)) => letters.extend(own),
                (None, parts) => {
                    starts[rule] = Some(letters.len());
                    stack.extend(matches!(parts, Rule::Power(..)).then_some((rule, true)));
                    stack.extend(parts.parts().iter().rev().map(|&part| (part, false)));
                }
            }
        }
    }

    /// The word as the powers of its last rule, each as a rule and an exponent.
    pub fn outer_powers(&self) -> impl Iterator<Item = (usize, BigUint)> {
        let parts = match &self.rules[self.root()] {
            Rule::Sequence(parts) => parts.clone(),
            _ => vec![self.root()],
        };
        parts.into_iter().map(|part| match &self.rules[part] {
            Rule::Power(base, exponent) => (*base, exponent.clone()),
            _ => (part, BigUint::one()),
        })
    }

    /// The word as powers of the letters that its rules hold, found as they are asked for. A rule with just one
    /// letter gives one power, so a few of them always bring another letter.
    pub fn inner_powers(&self) -> impl Iterator<Item = (&[Letter], BigUint)> {
        let mut stack = vec![(self.root(), BigUint::one())];
        std::iter::from_fn(move || {
            loop {
                let (mut rule, times) = stack.pop()?;
                match &self.rules[rule] {
                    Rule::Letters(letters) => return Some((&letters[..], times)),
                    _ if self.runs[rule].0 => {
                        let length = times * &self.lengths[rule];
                        loop {
                            match &self.rules[rule] {
                                Rule::Letters(letters) => return Some((&letters[..1], length)),
                                other => rule = other.parts()[0],
                            }
                        }
                    }
                    Rule::Power(base, exponent) => stack.push((*base, times * exponent)),
                    Rule::Sequence(parts) => {
                        stack.extend((!times.is_one()).then(|| (rule, times - 1u8)));
                        stack.extend(parts.iter().rev().map(|&part| (part, BigUint::one())));
                    }
                }
            }
        })
    }
}

/// Repeats the letters from `start` on, until they are `length` letters.
pub fn repeat_from(letters: &mut Vec<Letter>, start: usize, length: usize) {
    while letters.len() < start + length {
        letters.extend_from_within(start..letters.len().min(2 * start + length - letters.len()));
    }
}
