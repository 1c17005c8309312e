//! Each result of arXiv:2412.16560 in our words, with an example of it.

use super::{Statement, statements};

use Variable::{K, T, U, V};

/// A word or a number that the user can change.
#[derive(Clone, Copy, PartialEq)]
pub enum Variable {
    U,
    V,
    T,
    K,
}

pub struct PaperResult {
    kind: &'static str,
    /// As the paper has it. Links name it.
    pub number: &'static str,
    /// A prose template.
    pub gist: &'static str,
    pub example: &'static str,
    /// What its statement is about. With none, another view shows it.
    pub variables: &'static [Variable],
    pub(super) statement: Option<Statement>,
}

impl PaperResult {
    pub fn title(&self) -> String {
        match self.number.split_once('-') {
            Some((number, rule)) => format!("{} {number} ({rule})", self.kind),
            None => format!("{} {}", self.kind, self.number),
        }
    }
}

type Str = &'static str;

const fn tried_here(
    kind: Str,
    number: Str,
    gist: Str,
    variables: &'static [Variable],
    example: Str,
    statement: Statement,
) -> PaperResult {
    PaperResult {
        kind,
        number,
        gist,
        example,
        variables,
        statement: Some(statement),
    }
}

const fn linked(kind: Str, number: Str, gist: Str, example: Str) -> PaperResult {
    PaperResult {
        kind,
        number,
        gist,
        example,
        variables: &[],
        statement: None,
    }
}

pub const SECTIONS: [(&str, &[PaperResult]); 5] = [
    (
        "2. Words, subwords and Simon’s congruence",
        &[
            tried_here(
                "Lemma",
                "2.1.1",
                "A class is convex: a word between two congruent ones, in the subword order, is \
     congruent to both.",
                &[U, V, T],
                "#/paper?result=2.1.1&u=ABAB&t=ABBAB&v=AABBABA",
                statements::convexity,
            ),
            tried_here(
                "Lemma",
                "2.1.2",
                "$u ∼_k uv$ exactly when $u$ can be cut into $k$ factors whose alphabets shrink from \
     left to right, and all have the letters of $v$.",
                &[U, V, K],
                "#/paper?result=2.1.2&u=CABCBABAAB&v=AB&k=3",
                statements::factorisation,
            ),
            tried_here(
                "Lemma",
                "2.1.3",
                "Where two congruent words part, one of them can take the other’s next letter and \
     stay in the class.",
                &[U, V, K],
                "#/paper?result=2.1.3&u=ABABBA&v=ABBAAB&k=2",
                statements::different_letters,
            ),
            linked(
                "Lemma",
                "2.1.4",
                "Two congruent words have a common superword in their class.",
                "#/compare?u=ABABBA&v=BAABAB&k=2&show=superword",
            ),
            tried_here(
                "Lemma",
                "2.1.5",
                "Of two congruent words, the longer has a subword in the class that is as short as \
     the other.",
                &[U, V, K],
                "#/paper?result=2.1.5&u=ABAB&v=BBAABBA&k=2",
                statements::shortening,
            ),
            tried_here(
                "Lemma",
                "2.1.6",
                "A letter that can be inserted unnoticed can be inserted any number of times.",
                &[U, V],
                "#/paper?result=2.1.6&u=ABBA&v=CAB",
                statements::pumping,
            ),
            linked(
                "Lemma",
                "2.1.7",
                "A class has one word or infinitely many.",
                "#/class?u=ABBA&k=2",
            ),
            tried_here(
                "Lemma",
                "2.2",
                "An inserted letter goes unnoticed up to the sum of its two side distances.",
                &[U, V],
                "#/paper?result=2.2&u=ABBAC&v=CBCCAB",
                statements::insertion,
            ),
        ],
    ),
    (
        "3. The piecewise complexity of words",
        &[
            linked(
                "Proposition",
                "3.1",
                "(H): $h(u)$ is 1 more than the largest $r + ℓ$ of a letter slipped into $u$.",
                "#/word?u=ABBA&measure=h",
            ),
            linked(
                "Definition",
                "3.2",
                "A word is $k$-reduced if none of its shorter subwords is congruent to it.",
                "#/class?u=ABAABBA&k=2&show=walk",
            ),
            linked(
                "Lemma",
                "3.3",
                "A word is $k$-reduced exactly when each of its letters has $r + ℓ$ below $k$.",
                "#/class?u=ABBACCBCCABAABC&k=4&show=normal",
            ),
            linked(
                "Proposition",
                "3.4",
                "(P): $ρ(u)$ is 1 more than the largest $r + ℓ$ of a letter of $u$.",
                "#/word?u=ABBA&measure=rho",
            ),
            linked(
                "Remark",
                "3.5",
                "The alphabet matters only for the empty word, which is given $h = 1$.",
                "#/word?u=",
            ),
            tried_here(
                "Lemma",
                "3.6-R1",
                "The side distance to a word is the least of those to its letters.",
                &[U, T],
                "#/paper?result=3.6-R1&u=ABBACCBCC&t=BCB",
                statements::least_letter,
            ),
            tried_here(
                "Lemma",
                "3.6-R3",
                "With (R2): $r(u, a)$ is 0 if $u$ has no $a$. Otherwise cut $u$ before its last $a$, \
     take the side distance of the two parts, and add 1.",
                &[U, T],
                "#/paper?result=3.6-R3&u=ABBACCBCC&t=D",
                statements::last_occurrence,
            ),
            tried_here(
                "Corollary",
                "3.7",
                "A word on fewer letters hides at least as well. Appending a word without $a$ never \
     helps $a$ to hide.",
                &[U, V, T],
                "#/paper?result=3.7&u=ABBACCBCC&v=AB&t=BB",
                statements::subalphabets,
            ),
            linked(
                "Lemma",
                "3.8",
                "(R4): reading a letter raises its own side distance by 1, and caps \
                 all others there.",
                "#/word?u=ABBACAB&build=table&step=8",
            ),
            tried_here(
                "Lemma",
                "3.9",
                "Letters added on the far side never lower a side distance.",
                &[U, V, T],
                "#/paper?result=3.9&u=ABC&v=BCCAB&t=AB",
                statements::monotonicity,
            ),
            tried_here(
                "Lemma",
                "3.10",
                "One inserted letter raises a side distance by at most 1.",
                &[U, V, T],
                "#/paper?result=3.10&u=ABBA&v=CAB&t=C",
                statements::one_more_letter,
            ),
            linked(
                "Theorem",
                "3.11",
                "$h(u) ≥ ρ(u) + 1$.",
                "#/compare?u=CAACBABA&v=ABBA&show=laws",
            ),
            linked(
                "Theorem",
                "3.12",
                "Convexity: $ρ(uv) ≤ ρ(u) + ρ(v)$, and $h(uv)$ is at most the $h$ of one part plus \
     the $ρ$ of the other.",
                "#/compare?u=ABB&v=BBA&show=laws",
            ),
            tried_here(
                "Lemma",
                "3.13",
                "No side distance of a letter passes $ρ$.",
                &[U],
                "#/paper?result=3.13&u=ABBACCBCC",
                statements::below_rho,
            ),
            tried_here(
                "Lemma",
                "3.14",
                "A word added on the far side raises a side distance by at most its $ρ$.",
                &[U, V, T],
                "#/paper?result=3.14&u=AABB&v=BAB&t=B",
                statements::extension,
            ),
            linked(
                "Theorem",
                "3.15",
                "Monotonicity: $h$ and $ρ$ never fall when a word is extended at either end.",
                "#/compare?u=AAAA&v=BAA&show=laws",
            ),
            linked(
                "Proposition",
                "3.16",
                "A shuffle of $u$ and $v$ has $h ≤ h(u) + |v|$.",
                "#/compare?u=ABAB&v=AABB&w=AABABABB&show=shuffles",
            ),
            linked(
                "Remark",
                "3.17",
                "A shuffle can be more complex than its two parts together.",
                "#/compare?u=AAABBB&v=AAAABAAAA&w=AAAAAAABABABAAB&show=shuffles",
            ),
        ],
    ),
    (
        "4. Computing the two measures",
        &[
            linked(
                "Example",
                "4.1",
                "The two tables of the running example, and their sum.",
                "#/word?u=ABBACCBCCABAABC",
            ),
            linked(
                "Corollary",
                "4.2",
                "So $h$ takes a step for each cell of a table.",
                "#/word?u=ABBACCBCCABAABC&build=table&step=0",
            ),
            linked(
                "Definition",
                "4.3",
                "The vectors have the side distances of the word’s own letters.",
                "#/word?u=ABBACAB&measure=rho",
            ),
            linked(
                "Example",
                "4.4",
                "The vectors of the running example, which give $ρ = 5$.",
                "#/word?u=ABBACCBCCABAABC&measure=rho",
            ),
            linked(
                "Remark",
                "4.5",
                "With 1 added to each entry, the two vectors are Fleischer and Kufleitner’s \
     attribute, which gives a normal form.",
                "#/class?u=CBACBACBA&k=2&show=normal",
            ),
            linked(
                "Corollary",
                "4.6",
                "With a stack, $ρ$ takes linear time on any alphabet.",
                "#/word?u=ABBACCBCCABAABC&measure=rho&build=vector&step=0",
            ),
        ],
    ),
    (
        "5. Binary words",
        &[
            linked(
                "Theorem",
                "5.1",
                "On two letters, $h = ρ + 1$.",
                "#/word?u=ABBBBBABABAB",
            ),
            linked(
                "Remark",
                "5.2",
                "On three letters the gap can be wider.",
                "#/word?u=CBCBCBCBBCABBABABAAA",
            ),
            linked(
                "Lemma",
                "5.3",
                "With no isolated letter inside, $ρ$ follows from the number of \
                 blocks and the longest.",
                "#/blocks?u=A^34 B^23 A^18 B&step=1",
            ),
            linked(
                "Lemma",
                "5.4",
                "Removing two isolated neighbours lowers $ρ$ by 1.",
                "#/blocks?u=A^2 B A B^3 A^2&step=1",
            ),
            linked(
                "Lemma",
                "5.5",
                "An isolated letter between longer blocks can be absorbed at no cost.",
                "#/blocks?u=A^3 B A^4 B^2&step=1",
            ),
            linked(
                "Theorem",
                "5.6",
                "So both measures take linear time, even when the exponents are written in digits.",
                "#/blocks?u=A^1000000000000000000000000000000 B^3 A",
            ),
            linked(
                "Theorem",
                "5.7",
                "A binary word has at most $⌊h^2/4⌋ + h − 1$ letters, and some word has that many.",
                "#/longest?letters=2&h=8",
            ),
        ],
    ),
    (
        "6. What the paper leaves open",
        &[
            linked(
                "Question",
                "on length",
                "How long can a word on three letters be?",
                "#/longest?letters=3&h=9",
            ),
            linked(
                "Question",
                "on languages",
                "Can $h$ of a language be computed in practice, and what is its $ρ$?",
                "#/language?l=↑(aba | bab)",
            ),
        ],
    ),
];
