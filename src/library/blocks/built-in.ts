/** The look of the packaged theme, to read and extend. A block made without them follows its email's theme. */
import { DEFAULT_BLOCK_DEFAULTS, DEFAULT_TEMPLATE_DEFAULTS } from '../../defaults/built-in';
import type { BlockDefaults } from '../../public';

export { DEFAULT_BLOCK_DEFAULTS, DEFAULT_TEMPLATE_DEFAULTS };

type All = Required< BlockDefaults >;
const all = DEFAULT_BLOCK_DEFAULTS as All;

export const TITLE_BLOCK_DEFAULTS: All[ 'title' ] = all.title;
export const PARAGRAPH_BLOCK_DEFAULTS: All[ 'paragraph' ] = all.paragraph;
export const IMAGE_BLOCK_DEFAULTS: All[ 'image' ] = all.image;
export const BUTTON_BLOCK_DEFAULTS: All[ 'button' ] = all.button;
export const DIVIDER_BLOCK_DEFAULTS: All[ 'divider' ] = all.divider;
export const SECTION_BLOCK_DEFAULTS: All[ 'section' ] = all.section;
export const VIDEO_BLOCK_DEFAULTS: All[ 'video' ] = all.video;
export const SOCIAL_ICONS_BLOCK_DEFAULTS: All[ 'social' ] = all.social;
export const SPACER_BLOCK_DEFAULTS: All[ 'spacer' ] = all.spacer;
export const HTML_BLOCK_DEFAULTS: All[ 'html' ] = all.html;
export const MENU_BLOCK_DEFAULTS: All[ 'menu' ] = all.menu;
export const TABLE_BLOCK_DEFAULTS: All[ 'table' ] = all.table;
