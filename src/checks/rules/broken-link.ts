import { __, sprintf } from '@wordpress/i18n';
import type { CheckedEmail, CheckRule, Fault } from '../../public';
import { pathsOf, shortened } from '../helpers';

/** Ours, or another engine's. */
const STARTS_WITH_TAG = /^(?:\{|\*\||%%|%[a-z_]{3,}%|\[)/i;
const TAG = /\{\{[^{}]*\}\}|\{\w+\}|\*\|[\w:]+\|\*|%%\w+%%/g;
/** The last is a host with no scheme, as against an app's "com.example.app://". */
const MISTYPED_SCHEME =
	/^(?:(?:h+t+p*s*|t+ps?|htt?s?p|https?[a-z]|file|localhost|[a-z]):|[a-z0-9-]+(?:\.[a-z0-9-]+)+:(?!\/\/))/i;
/** A name with no dot is an intranet's. */
const LOCAL_HOST =
	/^(?:[\w-]+|(?:127|10|0)(?:\.\d+){3}|(?:192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))(?:\.\d+){2}|\[(?:::1|f[cde].*)\])$|\.(?:localhost|local|lan|internal)$/;

const hostOf = ( url = '' ) => ( URL.canParse( url ) ? new URL( url ).hostname : '' );

function isMalformed( href: string ): boolean {
	if ( /^mailto:/i.test( href ) ) {
		return ! /^mailto:(?:\?|[^@?]+(?:@|%40)[^@\s?]+\.[^@\s?])/i.test( href ) && href.search( TAG ) < 0;
	}
	if ( /^https?:/i.test( href ) ) {
		const host = hostOf( href.replace( TAG, ( _tag, at: number ) => ( href[ at - 1 ] === ':' ? '1' : 'a.a' ) ) );
		return (
			! /^https?:\/\/(?!\/|https?:?\/)/i.test( href ) ||
			! ( LOCAL_HOST.test( host ) || /^\[|^[\w-]+(?:\.[\w-]+)+\.?$/.test( host ) )
		);
	}
	return /^(?:tel|sms):\W*$/i.test( href ) || MISTYPED_SCHEME.test( href );
}

function faultOf( href: string, text: string, { anchors, siteUrl }: CheckedEmail ): Omit< Fault, 'path' > | undefined {
	const [ link, address ] = [ shortened( text ), shortened( href ) ];
	if ( href === '' || href === '#' ) {
		return {
			severity: 'error',
			message: sprintf(
				/* translators: %s: a link's text. */
				__( 'The link “%s” leads nowhere. Give it an address, or remove it.', 'broadsheet' ),
				link
			),
		};
	}
	if ( href.startsWith( '#' ) ) {
		const message = sprintf(
			/* translators: %s: a link's address, such as #news. */
			__( 'No block has the anchor %s. Add it, or change the link.', 'broadsheet' ),
			address
		);
		return [ 'top', ...anchors ].includes( href.slice( 1 ) ) || href.includes( '{{' ) ? undefined : { message };
	}
	if ( STARTS_WITH_TAG.test( href ) ) {
		return undefined;
	}
	if ( isMalformed( href ) ) {
		return {
			severity: 'error',
			message: sprintf(
				/* translators: %s: a link's address. */
				__( '%s is not a valid address. Correct it.', 'broadsheet' ),
				address
			),
		};
	}
	// A site on a private network has its readers there too.
	if (
		/^(?:https?|ftp):/i.test( href ) &&
		LOCAL_HOST.test( hostOf( href ) ) &&
		hostOf( href ) !== hostOf( siteUrl )
	) {
		return {
			message: sprintf(
				/* translators: %s: a link's address. */
				__( '%s is a local address, which readers cannot reach. Use the public one.', 'broadsheet' ),
				address
			),
		};
	}
	return undefined;
}

export const brokenLink: CheckRule = {
	id: 'broken-link',
	check( email ) {
		const buttons = email.blocks
			.filter(
				( { name, path } ) => name === 'core/button' && email.links.every( ( link ) => link.path !== path )
			)
			.flatMap( ( { path } ) => email.texts.filter( ( text ) => text.path === path ).slice( 0, 1 ) )
			.map( ( { path, text } ) => ( { path, text, href: '' } ) );
		const ofLinks = [ ...email.links, ...buttons ].flatMap( ( { path, href, text } ) => {
			const fault = faultOf( href.trim(), text, email );
			return fault ? [ { ...fault, path } ] : [];
		} );
		const ofCompiler = email.problems
			.filter( ( { code } ) => code === 'unsafe-url' || code === 'relative-url' )
			.map( ( problem ) => ( { path: pathsOf( email, problem )[ 0 ], message: problem.message } ) );
		return [ ...ofLinks, ...ofCompiler ];
	},
};
