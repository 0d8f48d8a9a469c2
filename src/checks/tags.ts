import type { CheckedEmail } from '../public';
import type { Condition, Operand, Part } from '../templating/plan';

const fieldOf = ( operand?: Operand ) => ( operand && 'path' in operand ? [ operand.path.join( '.' ) ] : [] );

const fieldsOf = ( condition: Condition ): string[] =>
	'groups' in condition
		? condition.groups.flatMap( fieldsOf )
		: [ condition.left, condition.right ].flatMap( fieldOf );

/** `local` names what loops and callbacks give, and `tested` the fields that a condition around has looked at. */
export function tagsIn( part: Part, local: string[] = [], tested: string[] = [] ): CheckedEmail[ 'tags' ] {
	return part.flatMap( ( step ) => {
		if ( typeof step === 'string' || step.type === 'script' ) {
			return [];
		}
		const uses = ( fields: string[], isBare = false ) =>
			fields
				.filter( ( field ) => ! local.includes( field.split( '.' )[ 0 ] ?? '' ) )
				.map( ( field ) => ( { field, block: step.block, isBare: isBare && ! tested.includes( field ) } ) );
		switch ( step.type ) {
			case 'output':
				return uses(
					fieldOf( step.value ),
					/^(?:text|line)$/.test( step.place ) && step.filters.every( ( { name } ) => name !== 'default' )
				);
			case 'if':
				return [
					...uses( fieldsOf( step.condition ) ),
					...tagsIn( [ ...step.body, ...step.otherwise ], local, [
						...tested,
						...fieldsOf( step.condition ),
					] ),
				];
			case 'for':
				return [
					...uses( [ step.list.join( '.' ) ] ),
					...tagsIn( step.body, [ ...local, step.item, 'forloop' ], tested ),
					...tagsIn( step.otherwise, local, tested ),
				];
			default:
				return tagsIn( step.body, [ ...local, 'block' ], tested );
		}
	} );
}

/** Every branch, one after another, with a plain tag for each value. */
export function withAllBranches( part: Part ): string {
	return part
		.map( ( step ) => {
			if ( typeof step === 'string' || step.type === 'script' ) {
				return typeof step === 'string' ? step : '';
			}
			return step.type === 'output'
				? `{{ ${ fieldOf( step.value )
						.join()
						.replace( /[^\w.-]/g, '_' ) } }}`
				: withAllBranches( [ ...step.body, ...( 'otherwise' in step ? step.otherwise : [] ) ] );
		} )
		.join( '' );
}
