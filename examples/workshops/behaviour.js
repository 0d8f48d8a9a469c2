/** @typedef {import('./types').Workshop} Workshop */

/**
 * @param {import('broadsheet').EditorBlock<Workshop>} block
 * @param {import('broadsheet').EmailDocument}         email
 */
function giveNewCode( block, email ) {
	const codes = email.find( 'workshops/workshop' ).map( ( { attributes } ) => Number( attributes.code ?? 0 ) );
	email.update( block, { code: Math.max( ...codes ) + 1 } );
}

/** @type {import('broadsheet').BlockBehaviour<Workshop>} */
const workshopBehaviour = {
	type: 'container',
	canBeSavedAsModule: true,
	onCreated: giveNewCode,
	onCopy: ( copy, _source, email ) => giveNewCode( copy, email ),
};

/** @type {import('broadsheet').BlockBehaviour<import('./types').Programme>} */
const programmeBehaviour = {
	type: 'structure',
	isEnabled: ( email ) => email.find( 'workshops/programme' ).length === 0,
	onDocumentChanged: ( block, email ) => email.update( block, { count: block.innerBlocks.length } ),
	contextActions: [
		{
			label: 'Add a workshop',
			onClick( block, email ) {
				email.insert( { name: 'workshops/workshop' }, { parent: block } );
			},
		},
	],
};

window.broadsheet.configureBlock( 'workshops/workshop', workshopBehaviour );
window.broadsheet.configureBlock( 'workshops/programme', programmeBehaviour );
window.broadsheet.configureBlock( 'workshops/timetable', { type: 'block', quickAdd: true } );
