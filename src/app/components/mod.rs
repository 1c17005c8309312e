//! The parts that views share.

mod activity;
mod block;
mod dialog;
mod field;

pub mod inputs;
mod layout;
mod menu;
mod notice;
mod order;
mod player;
pub mod plot;
mod results;
mod slider;
mod spoken;
mod strip;

pub use activity::ActivityBar;
pub use block::block;
pub use dialog::{Dialog, Opener, close_dialog};
pub use field::WordField;
pub use layout::{Part, Scroller};
pub use menu::Menu;
pub use notice::Notice;
pub use order::order;
pub use player::Player;
pub use results::{answered, result, trouble, word_result};
pub use slider::Slider;
pub use spoken::spoken;
pub use strip::strip;
