//! A language's formula as LaTeX that needs no package.

use piecewise_core::Alphabet;
use piecewise_core::internal::{Formula, Literal, Token};

use crate::export::latex::{letter, with_definitions};
use crate::query::excerpt::is_spaced;

/// It is set within a ragged paragraph, so that a long one breaks over lines.
pub fn latex(formula: &Formula, alphabet: &Alphabet) -> String {
    let between = if is_spaced(alphabet) {
        r"\,\allowbreak"
    } else {
        ""
    };
    let write = |token: &Token<Literal>| match token {
        Token::Literal(Literal { word, is_required }) => {
            let boxed = |&a: &_| format!(r"\mbox{{{}}}", letter(&alphabet.names()[usize::from(a)]));
            let letters: Vec<String> = word.iter().map(boxed).collect();
            format!(
                r"{}{{\uparrow}}{}",
                if *is_required { "" } else { r"\neg" },
                letters.join(between)
            )
        }
        Token::And => " \\cap\n".into(),
        Token::Or => " \\cup\n".into(),
        Token::Everything => r"\Sigma^*".into(),
        Token::Nothing => r"\emptyset".into(),
        Token::Open | Token::Close => token.sign().into(),
    };
    let body: String = formula.tokens.iter().map(write).collect();
    with_definitions(format!("{{\\raggedright\\noindent $L = {body}$\\par}}\n"))
}
