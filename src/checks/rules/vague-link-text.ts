import { __, sprintf } from '@wordpress/i18n';
import type { CheckRule } from '../../public';

const ENGLISH = 'click here, here, click, this, this link, link, more, read more, learn more, more info, details, go';

const plain = ( text: string ) =>
	text
		.toLowerCase()
		.replace( /[^\p{L}\p{N}\p{M}]+/gu, ' ' )
		.trim();

export const vagueLinkText: CheckRule = {
	id: 'vague-link-text',
	check( { links } ) {
		/* translators: link texts in your language that say nothing of where they lead, with commas between. */
		const vague = `${ ENGLISH }, ${ __( 'click here, here, more, read more', 'broadsheet' ) }`
			.split( ',' )
			.map( plain );
		const isVague = ( text: string ) => vague.includes( plain( text ) );
		// "Read more" is clear enough under a title that leads to the same page.
		const explained = new Set(
			links.filter( ( { text } ) => text && ! isVague( text ) ).map( ( { path, href } ) => path + href )
		);
		return links
			.filter( ( { text, path, href } ) => isVague( text ) && ! explained.has( path + href ) )
			.map( ( { path, text } ) => ( {
				path,
				message: sprintf(
					/* translators: %s: a link's text. */
					__( '“%s” does not say where the link leads. Name what the reader will find there.', 'broadsheet' ),
					text
				),
			} ) );
	},
};
