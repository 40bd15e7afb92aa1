//! The named colours, in hexadecimal RGB.

pub const BASIC: &str = "black:000000 white:ffffff red:ff0000 green:00ff00 blue:0000ff cyan:00ffff magenta:ff00ff \
    yellow:ffff00";

pub const XCOLOR: &str = "brown:bf8040 lime:bfff00 orange:ff8000 pink:ffbfbf purple:bf0040 teal:008080 violet:800080 \
    olive:808000 darkgray:404040 gray:808080 lightgray:bfbfbf";

/// Converted from CMYK as `model.rs` does it.
pub const DVIPS: &str = "\
    GreenYellow:d9ff4f Yellow:ffff00 Goldenrod:ffe629 Dandelion:ffb529 Apricot:ffad7a Peach:ff804d Melon:ff8a80 \
    YellowOrange:ff9400 Orange:ff6321 BurntOrange:ff7d00 Bittersweet:c23000 RedOrange:ff3b21 Mahogany:a61916 \
    Maroon:ad1737 BrickRed:b8140b Red:ff0000 OrangeRed:ff0080 RubineRed:ff00de WildStrawberry:ff0a9c Salmon:ff789e \
    CarnationPink:ff5eff Magenta:ff00ff VioletRed:ff30ff Rhodamine:ff2eff Mulberry:a519fa RedViolet:9d11a8 \
    Fuchsia:7c15eb Lavender:ff85ff Thistle:e069ff Orchid:ad5cff DarkOrchid:9933cc Purple:8c24ff Plum:8000ff \
    Violet:361fff RoyalPurple:4019ff BlueViolet:2216f5 Periwinkle:6e73ff CadetBlue:616ec4 CornflowerBlue:59deff \
    MidnightBlue:037e91 NavyBlue:0f75ff RoyalBlue:0080ff Blue:0000ff Cerulean:0fe3ff Cyan:00ffff \
    ProcessBlue:0affff SkyBlue:61ffe0 Turquoise:26ffcc TealBlue:23faa5 Aquamarine:2effb2 BlueGreen:26ffab \
    Emerald:00ff80 JungleGreen:03ff7a SeaGreen:4fff80 Green:00ff00 ForestGreen:14e01b PineGreen:0fbf4e \
    LimeGreen:80ff00 YellowGreen:8fff42 SpringGreen:bdff3d OliveGreen:379908 RawSienna:8c2700 Sepia:4d0d00 \
    Brown:661300 Tan:db9470 Gray:808080 Black:000000 White:ffffff";

pub const SVG: &str = "\
    AliceBlue:f0f8ff AntiqueWhite:faebd7 Aqua:00ffff Aquamarine:7fffd4 Azure:f0ffff Beige:f5f5dc Bisque:ffe4c4 \
    Black:000000 BlanchedAlmond:ffebcd Blue:0000ff BlueViolet:8a2be2 Brown:a52a2a BurlyWood:deb887 \
    CadetBlue:5f9ea0 Chartreuse:7fff00 Chocolate:d2691e Coral:ff7f50 CornflowerBlue:6495ed Cornsilk:fff8dc \
    Crimson:dc143c Cyan:00ffff DarkBlue:00008b DarkCyan:008b8b DarkGoldenrod:b8860b DarkGray:a9a9a9 \
    DarkGreen:006400 DarkGrey:a9a9a9 DarkKhaki:bdb76b DarkMagenta:8b008b DarkOliveGreen:556b2f DarkOrange:ff8c00 \
    DarkOrchid:9932cc DarkRed:8b0000 DarkSalmon:e9967a DarkSeaGreen:8fbc8f DarkSlateBlue:483d8b \
    DarkSlateGray:2f4f4f DarkSlateGrey:2f4f4f DarkTurquoise:00ced1 DarkViolet:9400d3 DeepPink:ff1493 \
    DeepSkyBlue:00bfff DimGray:696969 DimGrey:696969 DodgerBlue:1e90ff FireBrick:b22222 FloralWhite:fffaf0 \
    ForestGreen:228b22 Fuchsia:ff00ff Gainsboro:dcdcdc GhostWhite:f8f8ff Gold:ffd700 Goldenrod:daa520 Gray:808080 \
    Green:008000 GreenYellow:adff2f Grey:808080 Honeydew:f0fff0 HotPink:ff69b4 IndianRed:cd5c5c Indigo:4b0082 \
    Ivory:fffff0 Khaki:f0e68c Lavender:e6e6fa LavenderBlush:fff0f5 LawnGreen:7cfc00 LemonChiffon:fffacd \
    LightBlue:add8e6 LightCoral:f08080 LightCyan:e0ffff LightGoldenrod:eedd82 LightGoldenrodYellow:fafad2 \
    LightGray:d3d3d3 LightGreen:90ee90 LightGrey:d3d3d3 LightPink:ffb6c1 LightSalmon:ffa07a LightSeaGreen:20b2aa \
    LightSkyBlue:87cefa LightSlateBlue:8470ff LightSlateGray:778899 LightSlateGrey:778899 LightSteelBlue:b0c4de \
    LightYellow:ffffe0 Lime:00ff00 LimeGreen:32cd32 Linen:faf0e6 Magenta:ff00ff Maroon:800000 \
    MediumAquamarine:66cdaa MediumBlue:0000cd MediumOrchid:ba55d3 MediumPurple:9370db MediumSeaGreen:3cb271 \
    MediumSlateBlue:7b68ee MediumSpringGreen:00fa9a MediumTurquoise:48d1cc MediumVioletRed:c71585 \
    MidnightBlue:191970 MintCream:f5fffa MistyRose:ffe4e1 Moccasin:ffe4b5 NavajoWhite:ffdead Navy:000080 \
    NavyBlue:000080 OldLace:fdf5e6 Olive:808000 OliveDrab:6b8e23 Orange:ffa500 OrangeRed:ff4500 Orchid:da70d6 \
    PaleGoldenrod:eee8aa PaleGreen:98fb98 PaleTurquoise:afeeee PaleVioletRed:db7093 PapayaWhip:ffefd5 \
    PeachPuff:ffdab9 Peru:cd853f Pink:ffc0cb Plum:dda0dd PowderBlue:b0e0e6 Purple:800080 Red:ff0000 \
    RosyBrown:bc8f8f RoyalBlue:4169e1 SaddleBrown:8b4513 Salmon:fa8072 SandyBrown:f4a460 SeaGreen:2e8b57 \
    Seashell:fff5ee Sienna:a0522d Silver:c0c0c0 SkyBlue:87ceeb SlateBlue:6a5acd SlateGray:708090 SlateGrey:708090 \
    Snow:fffafa SpringGreen:00ff7f SteelBlue:4682b4 Tan:d2b48c Teal:008080 Thistle:d8bfd8 Tomato:ff6347 \
    Turquoise:40e0d0 Violet:ee82ee VioletRed:d02090 Wheat:f5deb2 White:ffffff WhiteSmoke:f5f5f5 Yellow:ffff00 \
    YellowGreen:9acd32";
