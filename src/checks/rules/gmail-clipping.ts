import { __, sprintf } from '@wordpress/i18n';
import { CLIPPING_RISK_BYTES } from '../../compiler/limits';
import type { CheckRule } from '../../public';
import { kilobytes } from '../helpers';

const BLOCKS_TO_NAME = 3;

export const gmailClipping: CheckRule = {
	id: 'gmail-clipping',
	check( { bytes, blocks } ) {
		const heaviest = blocks
			.filter( ( { path } ) => ! path.includes( '.' ) )
			.toSorted( ( one, other ) => other.bytes - one.bytes )
			.slice( 0, BLOCKS_TO_NAME );
		const list = heaviest.map( ( block ) =>
			sprintf(
				/* translators: 1: a block's place in the email, 2: its name, 3: a number of kilobytes. */
				__( 'no. %1$d (%2$s, %3$d KB)', 'broadsheet' ),
				Number( block.path ) + 1,
				block.name.replace( 'core/', '' ),
				kilobytes( block.bytes )
			)
		);
		const message = sprintf(
			/* translators: 1: a number of kilobytes, 2: a list of blocks. */
			__(
				'The email is %1$d KB. Gmail cuts one off at about 100 KB, and hides its footer. Shorten it; the heaviest blocks are %2$s.',
				'broadsheet'
			),
			kilobytes( bytes ),
			list.join( ', ' )
		);
		return bytes > CLIPPING_RISK_BYTES ? [ { path: heaviest[ 0 ]?.path, message } ] : [];
	},
};
