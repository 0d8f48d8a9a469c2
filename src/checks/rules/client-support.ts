import { __, sprintf } from '@wordpress/i18n';
import { START_BLOCK } from '../../compiler/template/types';
import type { CheckRule, Fault } from '../../public';
import { featuresIn } from '../features';

/** The part of caniemail's data that we read: results by family, platform and version, the oldest first. */
export interface Support {
	data: { slug: string; title: string; stats: Record< string, Record< string, Record< string, string > > > }[];
}

export type LoadSupport = () => Promise< Support >;

const CLIENTS = {
	Gmail: [ 'gmail', 'desktop-webmail' ],
	'Outlook (Windows)': [ 'outlook', 'windows' ],
	'Outlook.com': [ 'outlook', 'outlook-com' ],
	'Apple Mail': [ 'apple-mail', 'ios' ],
	'Yahoo Mail': [ 'yahoo', 'desktop-webmail' ],
} as const;

const FEATURES_TO_NAME = 6;

function lacking( { stats }: Support[ 'data' ][ number ] ): string[] {
	return Object.entries( CLIENTS )
		.filter( ( [ , [ family, platform ] ] ) =>
			Object.values( stats[ family ]?.[ platform ] ?? {} )
				.at( -1 )
				?.startsWith( 'n' )
		)
		.map( ( [ name ] ) => name );
}

export const clientSupport = ( load: LoadSupport ): CheckRule => ( {
	id: 'client-support',
	async check( { blocks, templates } ) {
		const written = blocks.filter( ( { name } ) => name === 'core/html' || name === 'core/freeform' );
		const path = blocks.find( ( { name } ) => name === START_BLOCK )?.path;
		const { data } = written.length + templates.length > 0 ? await load() : { data: [] };
		const check = ( html: string, leastClients: number ): Omit< Fault, 'path' >[] => {
			const used = featuresIn( html );
			const list = data
				.filter( ( feature ) => used.has( feature.slug ) && lacking( feature ).length >= leastClients )
				.toSorted( ( one, other ) => lacking( other ).length - lacking( one ).length )
				.slice( 0, FEATURES_TO_NAME )
				.map( ( feature ) => `${ feature.title.trim() } (${ lacking( feature ).join( ', ' ) })` );
			const message = sprintf(
				/* translators: %s: a list of HTML and CSS features, each with mail apps. */
				__(
					'Some mail apps do not support this: %s. Do without it, or see that the email reads well there too.',
					'broadsheet'
				),
				list.join( '; ' )
			);
			return list.length > 0 ? [ { message } ] : [];
		};
		return [
			...written.flatMap( ( block ) =>
				check( block.html, 1 ).map( ( fault ) => ( { ...fault, path: block.path } ) )
			),
			// A template's author has mostly seen to each single app.
			...templates.flatMap( ( html ) => check( html, 4 ).map( ( fault ) => ( { ...fault, path } ) ) ),
		];
	},
} );
