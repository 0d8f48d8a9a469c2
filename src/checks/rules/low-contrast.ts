import { __, sprintf } from '@wordpress/i18n';
import { blackOrWhiteOn, blend, contrast } from '../../compiler/design/color';
import type { CheckedEmail, CheckRule, Fault } from '../../public';
import { blockAt, shortened, TEXT_BLOCKS } from '../helpers';

type Text = CheckedEmail[ 'texts' ][ number ];

/** WCAG AA: large text is 18 pt, or 14 pt and bold. */
const needed = ( { size, isBold }: Text ) => ( size >= ( isBold ? 18.66 : 24 ) ? 3 : 4.5 );

const worst = ( color: string, { backgrounds }: Text ) =>
	Math.min( ...backgrounds.map( ( behind ) => contrast( color, behind ) ) );

/** The nearest shade that passes. */
function readable( text: Text ): string | undefined {
	const pole = blackOrWhiteOn( text.backgrounds[ 0 ] ?? '' );
	return Array.from( { length: 51 }, ( _step, step ) => blend( pole, text.color, step / 50 ) ).find(
		( color ) => worst( color, text ) >= needed( text )
	);
}

function faultOf( text: Text, email: CheckedEmail ): Fault {
	const { name = '', html = '' } = blockAt( email, text.path ) ?? {};
	const isBlocksOwn = TEXT_BLOCKS.test( name ) && ! /<(?:mark|span|font)\b[^>]*color/.test( html );
	const color = isBlocksOwn && readable( text );
	const own = { color: { text: color } };
	const attributes =
		text.isLink && name !== 'core/button'
			? { style: { elements: { link: own } } }
			: { textColor: null, style: own };
	return {
		path: text.path,
		message: sprintf(
			/* translators: 1: some text, 2: a contrast ratio, 3: the least ratio. */
			__(
				'“%1$s” has a contrast of %2$s to 1 with its background, and needs %3$s. Change one of the two colours.',
				'broadsheet'
			),
			shortened( text.text ),
			( Math.floor( worst( text.color, text ) * 10 ) / 10 ).toString(),
			needed( text ).toString()
		),
		...( color && { fix: { label: __( 'Use the nearest readable colour', 'broadsheet' ), attributes } } ),
	};
}

export const lowContrast: CheckRule = {
	id: 'low-contrast',
	check( email ) {
		const faint = email.texts.filter(
			( text ) => /[\p{L}\p{N}]/u.test( text.text ) && worst( text.color, text ) < needed( text )
		);
		const firsts = new Map( faint.toReversed().map( ( text ) => [ `${ text.path } ${ text.color }`, text ] ) );
		return [ ...firsts.values() ].toReversed().map( ( text ) => faultOf( text, email ) );
	},
};
