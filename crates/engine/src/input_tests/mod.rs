//! Tests that follow an input as far as a query or an export. The readers' other tests are in `piecewise-input`.

mod automata;
mod lists;
mod recognition;
