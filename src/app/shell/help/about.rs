//! The part of Help that says which version this is, how to cite the paper, and where the manual and the notices are.

use piecewise_engine::export::version::VERSION;
use yew::prelude::*;

use crate::app::browser::host::address_of;

const BIBTEX: &str = "@misc{schnoebelen2024piecewise,
  author = {Schnoebelen, Ph. and Vialard, I.},
  title = {On the piecewise complexity of words},
  year = {2024},
  eprint = {2412.16560},
  archivePrefix = {arXiv}
}";

pub fn about() -> Html {
    let link = |file: &str, label: &'static str| {
        address_of(file).map(|href| {
            html! {
                <>
                    { " " }
                    <a {href} target="_blank">{ label }</a>
                    { "." }
                </>
            }
        })
    };
    html! {
        <div class="about-version">
            <p>
                <span translate="no" data-testid="version" data-value={VERSION}>
                    { format!("Piecewise {VERSION}.") }
                </span>
                { link("manual/index.html", "Manual") }
                { link("notices.txt", "Licence notices") }
            </p>
            <details>
                <summary>{ "Cite the paper (BibTeX)" }</summary>
                <pre translate="no" tabindex="0">{ BIBTEX }</pre>
            </details>
        </div>
    }
}
