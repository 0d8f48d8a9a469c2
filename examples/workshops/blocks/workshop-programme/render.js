/** @type {import('broadsheet').EmailRenderer<import('../../types').Programme>} */
const programme = ( { attributes: { count }, innerBlocks }, email ) => [
	count > 1 && email.text( `${ count } workshops to choose from`, { bold: true, color: email.colors.link } ),
	email.columns( innerBlocks.map( ( card ) => email.innerBlocks( card ) ) ),
];

registerEmailRenderer( 'workshops/programme', programme );
