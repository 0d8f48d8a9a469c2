/** Merge tags travel through PHP as words, as letters and digits pass through any escaping. */
import { __ } from '@wordpress/i18n';
import type { TagFinder } from '../../templating/find-tags';
import { MASK, withoutMaskCharacters } from '../../templating/masks';

/** A tag that the editor typed, or with "out", one that the block's own code asks for. */
const WORD = /bsxt(ag|out)(\d+)x/gi;
/** Parsed as HTML, these would be the characters that masks are made of. */
const MASK_ENTITY = /&#(?:x0*fdd[0-5](?![\da-f])|0*649(?:7[6-9]|8[01])(?!\d));?/gi;

export class Words {
	private readonly masks: string[] = [];
	private readonly finder: TagFinder;

	constructor( finder: TagFinder ) {
		this.finder = finder;
	}

	hide( typed: string ): string {
		return this.finder.inHtml( typed ).replace( MASK, ( mask ) => `bsxtag${ this.masks.push( mask ) - 1 }x` );
	}

	/** Only words become merge tags. All other text may be the site's, and is literal. */
	restore( answered: string, ownTags: string[] = [] ): string {
		const restored = withoutMaskCharacters( answered )
			.replace( MASK_ENTITY, '\ufffd' )
			.replace( WORD, ( found, kind: string, index: string ) =>
				kind.toLowerCase() === 'ag'
					? ( this.masks[ Number( index ) ] ?? found )
					: this.finder.inText( ownTags[ Number( index ) ] ?? found )
			);
		if ( /bsxt/i.test( restored ) ) {
			throw new Error( __( 'Its code cut through a merge tag.', 'broadsheet' ) );
		}
		this.finder.requirePairs( restored );
		return restored;
	}
}
