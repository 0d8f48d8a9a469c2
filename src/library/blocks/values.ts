import type { SOCIAL_ICON_STYLES } from '../../compiler/renderers/social-styles';
import type { BlockDefaults } from '../../public';
import type { SOCIAL_PLATFORMS } from '../social';
import type { Block } from '../types';

export type BlockType = Exclude< keyof BlockDefaults, `${ string }/${ string }` >;
export type SocialPlatform = ( typeof SOCIAL_PLATFORMS )[ number ];
export type SocialIconStyle = ( typeof SOCIAL_ICON_STYLES )[ number ];

export interface SocialIcon {
	/** Or another of WordPress's services, such as "mastodon". */
	platform: SocialPlatform | ( string & NonNullable< unknown > );
	url: string;
	label?: string;
}

/** What belongs to one block, and so cannot be a default. */
interface Contents {
	section: { children?: readonly Block[] };
	social: { icons?: readonly SocialIcon[]; iconStyle?: SocialIconStyle };
}

export interface WithMetadata {
	/** WordPress's attribute of that name. Its `broadsheet` holds the block's visibility and conditions. */
	metadata?: Record< string, unknown >;
}

export type BlockValues< Type extends BlockType > = NonNullable< BlockDefaults[ Type ] > &
	WithMetadata &
	( Type extends keyof Contents ? Contents[ Type ] : unknown );

export type BlockFactory< Type extends BlockType > = (
	values?: BlockValues< Type >,
	defaults?: BlockDefaults
) => Block;

export interface Column {
	/** In percent. Columns without one share the rest. */
	width?: number;
	children: readonly Block[];
}
