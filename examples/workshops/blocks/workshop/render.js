/** @type {import('broadsheet').EmailRenderer<import('../../types').Workshop>} */
const workshop = ( { attributes: { title, page, code } }, email ) =>
	email.box(
		[
			email.text( { html: title }, { level: 3 } ),
			email.innerBlocks(),
			email.button( 'Book a place', code ? `${ page }?workshop=${ code }` : page ),
		],
		{ background: '#f9f6ef', padding: 20, radius: 8 }
	);

registerEmailRenderer( 'workshops/workshop', workshop );
