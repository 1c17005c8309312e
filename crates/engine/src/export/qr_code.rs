//! The QR code of a link.

use serde::{Deserialize, Serialize};

use crate::query::{Failure, Job, Query};

/// What a character of the link costs, in letters.
const CHARACTER_COST: usize = 100;

/// Asks for the QR code of this link. It takes no input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct QrCodeQuery(pub String);

impl Query for QrCodeQuery {
    /// The code's side and an SVG path of its dark squares, unless the link is too long for one.
    type Answer = Option<(i32, String)>;

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        job.afford(CHARACTER_COST * self.0.len())?;
        Ok(
            qrcodegen::QrCode::encode_text(&self.0, qrcodegen::QrCodeEcc::Low)
                .ok()
                .map(|code| {
                    let squares =
                        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
                    (
                        code.size(),
                        squares
                            .filter(|&(x, y)| code.get_module(x, y))
                            .map(|(x, y)| format!("M{x} {y}h1v1h-1z"))
                            .collect(),
                    )
                }),
        )
    }
}
