import { __, sprintf } from '@wordpress/i18n';
import { MAX_WIDTH, MIN_WIDTH } from '../compiler/design';
import { merge } from '../compiler/json';
import type { Settings } from '../compiler/types';
import type { TemplateDefaults } from '../public';
import { color, eachKey, refuse, text, wholeNumber, type Check } from './check';

/** The site refuses to save a longer setting. */
const shortText = ( most: number, value: unknown, path: string ) =>
	[ ...text( value, path ) ].length <= most
		? String( value )
		: /* translators: %d: a number of characters. */
			refuse( path, sprintf( __( 'at most %d characters long', 'broadsheet' ), most ) );

const FIELDS: Record< keyof TemplateDefaults, Check< Settings > > = {
	width: ( value, path ) => ( { brand: { width: wholeNumber( MIN_WIDTH, MAX_WIDTH )( value, path ) } } ),
	backgroundColor: ( value, path ) => ( { brand: { pageColor: color( value, path ) } } ),
	fontFamily: ( value, path ) => {
		const font = shortText( 300, value, path );
		return { brand: { bodyFont: font, headingFont: font } };
	},
	preheaderText: ( value, path ) => ( { preheader: shortText( 500, value, path ) } ),
};

/** Lays template defaults over an email's settings, as PHP's Defaults does. Throws at the first fault. */
export function addTemplateDefaults( earlier: Settings, given: unknown ): Settings {
	return merge( ...[ earlier, ...eachKey( FIELDS, given, '' ) ].map( ( settings ) => ( { ...settings } ) ) );
}
